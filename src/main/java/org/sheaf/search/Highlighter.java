package org.sheaf.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.sheaf.dc.Description;
import org.sheaf.dc.Property;
import org.sheaf.dc.Statement;
import org.sheaf.store.Query;
import org.sheaf.store.text.Word;
import org.sheaf.store.text.Words;

/** Finds a query's words in a record by the same rules as the search. It gives parts of text, never markup. */
final class Highlighter {
    /** A value up to this long is given whole. */
    static final int LONGEST = 300;

    private static final int LEAD = 80;
    private static final int MOST_READ = 100_000;
    private static final int MOST_OF_A_PROPERTY = 3;
    private static final int MOST = 12;

    private final List<Query.Text> wanted;

    private record Span(int start, int end) {}

    Highlighter(Query query) {
        wanted = query.texts()
                .filter(text ->
                        !(text instanceof Query.Prefix prefix && prefix.start().isEmpty()))
                .distinct()
                .toList();
    }

    /** The beginning of a text, cut between words. */
    static String brief(String text) {
        int end = endNear(text, LONGEST);
        return end == text.length() ? text : text.substring(0, end) + "…";
    }

    /** In the order of {@link Property}, which puts the title first. */
    List<Results.Highlight> in(Description description) {
        Map<Property, List<Results.Highlight>> found = new EnumMap<>(Property.class);
        for (Statement statement : description.statements()) {
            List<Results.Highlight> some = found.computeIfAbsent(statement.property(), any -> new ArrayList<>());
            BitSet marked = some.size() < MOST_OF_A_PROPERTY ? mark(statement) : new BitSet();
            if (!marked.isEmpty()) {
                some.add(new Results.Highlight(statement.property().term(), extract(statement.value(), marked)));
            }
        }
        return found.values().stream().flatMap(List::stream).limit(MOST).toList();
    }

    private BitSet mark(Statement statement) {
        BitSet marked = new BitSet();
        List<Query.Text> texts = wanted.stream()
                .filter(text -> text.covers(statement.property()))
                .toList();
        if (texts.isEmpty()) {
            return marked;
        }
        List<Word> words = new ArrayList<>();
        List<Span> spans = new ArrayList<>();
        Words.cut(statement.value().substring(0, endNear(statement.value(), MOST_READ)), (word, start, end) -> {
            words.add(word);
            spans.add(new Span(start, end));
        });
        for (int place = 0;
                place < words.size() && (marked.isEmpty() || spans.get(place).start() < marked.nextSetBit(0) + LONGEST);
                place++) {
            for (Query.Text text : texts) {
                int length = text.lengthAt(words, place);
                if (length > 0) {
                    marked.set(
                            spans.get(place).start(),
                            spans.get(place + length - 1).end());
                }
            }
        }
        return marked;
    }

    private static List<Results.Part> extract(String value, BitSet marked) {
        int first = marked.nextSetBit(0);
        int start = value.length() <= LONGEST || first < 2 * LEAD ? 0 : endNear(value, first - LEAD);
        int end = endNear(value, start + LONGEST);
        List<Results.Part> parts = new ArrayList<>();
        if (start > 0) {
            parts.add(new Results.Part("…", false));
        }
        int at = start;
        while (at < end) {
            int change = marked.get(at) ? marked.nextClearBit(at) : marked.nextSetBit(at);
            int next = change < 0 ? end : Math.min(change, end);
            parts.add(new Results.Part(value.substring(at, next), marked.get(at)));
            at = next;
        }
        if (end < value.length()) {
            parts.add(new Results.Part("…", false));
        }
        return parts;
    }

    /** A place to cut at or shortly before this one: a space if there is one, and never inside a character. */
    private static int endNear(String text, int place) {
        if (place >= text.length()) {
            return text.length();
        }
        int space = text.lastIndexOf(' ', place);
        return space > place - LEAD / 2 ? space : Character.isLowSurrogate(text.charAt(place)) ? place - 1 : place;
    }
}
