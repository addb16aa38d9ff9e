package org.sheaf.harvest;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sheaf.db.Definition;
import org.sheaf.oai.Argument;
import org.sheaf.oai.Datestamp;
import org.sheaf.oai.Granularity;
import org.sheaf.oai.OaiRequest;
import org.sheaf.oai.Verb;

/**
 * One list to be read: a set, or the whole repository, between two inclusive times.
 *
 * @param split whether it is a part of a list that could not be read in one go
 */
record Segment(
        @Nullable String set,
        @Nullable Instant from,
        @Nullable Instant until,
        boolean split) {
    /** A list for each of the source's sets. */
    static List<Segment> of(Definition definition, @Nullable Instant from) {
        return definition.sets().isEmpty()
                ? List.of(new Segment(null, from, null, false))
                : definition.sets().stream()
                        .map(set -> new Segment(set, from, null, false))
                        .toList();
    }

    OaiRequest request(Verb verb, String prefix, Granularity granularity) {
        return OaiRequest.of(verb)
                .with(Argument.METADATA_PREFIX, prefix)
                .with(Argument.SET, set)
                .with(Argument.FROM, from == null ? null : new Datestamp(from, granularity).toString())
                .with(Argument.UNTIL, until == null ? null : new Datestamp(until, granularity).toString());
    }

    boolean hasDates() {
        return from != null || until != null;
    }

    Segment withoutDates() {
        return new Segment(set, null, null, false);
    }

    /**
     * Two shorter lists that together cover this one, cut at the middle of the datestamps that it has shown. They
     * overlap there, for repositories that leave out one bound. Empty if it cannot be made shorter.
     */
    List<Segment> halves(List<Instant> shown, Granularity granularity) {
        ChronoUnit unit = granularity.unit();
        Instant low = from == null ? Instant.MIN : from.truncatedTo(unit);
        Instant high = until == null ? Instant.MAX : until.truncatedTo(unit);
        List<Instant> inside = shown.stream()
                .map(time -> time.truncatedTo(unit))
                .filter(time -> !time.isBefore(low) && !time.isAfter(high))
                .sorted()
                .toList();
        // A repository that ignores the bounds would send the same again for each half.
        if (inside.size() * 2 <= shown.size() || !low.isBefore(high)) {
            return List.of();
        }
        if (low.plus(1, unit).equals(high)) {
            return List.of(new Segment(set, low, low, true), new Segment(set, high, high, true));
        }
        Instant median = inside.get(inside.size() / 2);
        Instant cut = median.equals(low) ? low.plus(1, unit) : median.equals(high) ? high.minus(1, unit) : median;
        return List.of(new Segment(set, from, cut, true), new Segment(set, cut, until, true));
    }
}
