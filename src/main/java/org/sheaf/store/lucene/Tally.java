package org.sheaf.store.lucene;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.search.Collector;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Scorable;
import org.apache.lucene.search.ScoreMode;
import org.sheaf.store.Facet;

/** Counts the hits of a search by facet, and keeps those that changed last, in one pass without scores. */
final class Tally implements Collector {
    private static final int YEARS = 10_000;

    private final List<LeafReaderContext> leaves;
    private final int wanted;
    private final int[] years = new int[YEARS];
    private final Map<String, Long> combinations = new HashMap<>();
    private final List<Latest> latest = new ArrayList<>();
    private long total;

    private record Latest(int doc, long sequence) {}

    /** Doc values are read from these leaves, which are free of the searcher's checks of the time. */
    Tally(List<LeafReaderContext> leaves, int wanted) {
        this.leaves = leaves;
        this.wanted = wanted;
    }

    long total() {
        return total;
    }

    /** The documents that changed last, the newest first. */
    List<Integer> latest() {
        return latest.stream()
                .sorted(Comparator.comparingLong(Latest::sequence).reversed())
                .limit(wanted)
                .map(Latest::doc)
                .toList();
    }

    Map<Facet, Map<String, Long>> facets() {
        Map<Facet, Map<String, Long>> facets = new EnumMap<>(Facet.class);
        Arrays.stream(Facet.values()).forEach(facet -> facets.put(facet, new HashMap<>()));
        combinations.forEach((combination, count) -> SearchFields.split(
                combination, (facet, value) -> requireNonNull(facets.get(facet)).merge(value, count, Long::sum)));
        for (int year = 1; year < YEARS; year++) {
            if (years[year] > 0) {
                requireNonNull(facets.get(Facet.YEAR))
                        .put(String.format(Locale.ROOT, "%04d", year), (long) years[year]);
            }
        }
        return facets;
    }

    @Override
    public ScoreMode scoreMode() {
        return ScoreMode.COMPLETE_NO_SCORES;
    }

    @Override
    public LeafCollector getLeafCollector(LeafReaderContext context) throws IOException {
        return new Segment(leaves.get(context.ord));
    }

    private final class Segment implements LeafCollector {
        private final LeafReaderContext leaf;
        private final SortedDocValues combination;
        private final NumericDocValues year;
        private final int[] counts;

        /** A ring of the last hits. A segment is sorted by sequence number, so they are its newest. */
        private final int[] last;

        private int hits;

        Segment(LeafReaderContext leaf) throws IOException {
            this.leaf = leaf;
            LeafReader reader = leaf.reader();
            combination = DocValues.getSorted(reader, SearchFields.COMBINATION);
            year = DocValues.getNumeric(reader, SearchFields.YEAR);
            counts = new int[combination.getValueCount()];
            last = new int[2 * Integer.highestOneBit(Math.max(1, Math.min(wanted, reader.maxDoc())))];
        }

        @Override
        public void setScorer(Scorable unused) {}

        @Override
        public void collect(int doc) throws IOException {
            last[hits++ & (last.length - 1)] = doc;
            if (combination.advanceExact(doc) && year.advanceExact(doc)) {
                counts[combination.ordValue()]++;
                years[(int) year.longValue()]++;
            }
        }

        @Override
        public void finish() throws IOException {
            total += hits;
            for (int ord = 0; ord < counts.length; ord++) {
                if (counts[ord] > 0) {
                    combinations.merge(combination.lookupOrd(ord).utf8ToString(), (long) counts[ord], Long::sum);
                }
            }
            SegmentCursor cursor = new SegmentCursor(leaf.reader());
            for (int hit = Math.max(0, hits - wanted); hit < hits; hit++) {
                int doc = last[hit & (last.length - 1)];
                latest.add(new Latest(leaf.docBase + doc, cursor.moveTo(doc).number(Documents.SEQUENCE)));
            }
        }
    }
}
