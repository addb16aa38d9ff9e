package org.sheaf.quality;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sheaf.dc.Assessed;
import org.sheaf.dc.Property;
import org.sheaf.normalise.Identifiers;
import org.sheaf.store.Header;
import org.sheaf.store.Snapshot;

/** Finds the records in other sources that describe the same work as one source's records. Not thread-safe. */
final class Twins {
    private static final int MOST_IN_GROUP = 20;
    private static final int MOST_REMEMBERED = 10_000;

    private final Snapshot snapshot;
    private final String source;
    /** Some sources give every record the Handle of its collection, and each look-up would pass them all. */
    private final Map<String, List<Header>> remembered = new HashMap<>();

    Twins(Snapshot snapshot, String source) {
        this.snapshot = snapshot;
        this.source = source;
    }

    /** A group for each DOI, Handle or ISBN that the record shares with another source. */
    List<QualityReport.Group> of(Header header, Assessed record) {
        if (remembered.size() > MOST_REMEMBERED) {
            remembered.clear();
        }
        List<QualityReport.Group> groups = new ArrayList<>();
        for (String value : record.description().values(Property.IDENTIFIER)) {
            List<String> spellings = Identifiers.workKeys(value);
            List<Header> others = spellings.stream()
                    .flatMap(
                            spelling -> remembered
                                    .computeIfAbsent(spelling, key -> snapshot.identifiedBy(key, source, MOST_IN_GROUP))
                                    .stream())
                    .distinct()
                    .toList();
            if (!others.isEmpty()) {
                groups.add(new QualityReport.Group(
                        spellings.get(0),
                        Stream.concat(Stream.of(header), others.stream())
                                .map(member -> new QualityReport.Member(member.source(), member.localId()))
                                .toList()));
            }
        }
        return groups;
    }
}
