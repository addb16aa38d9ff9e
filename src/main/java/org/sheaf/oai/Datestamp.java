package org.sheaf.oai;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A UTC day or second, between the years 1 and 9999. {@link #toString} is its form in the protocol. */
public record Datestamp(Instant start, Granularity granularity) {
    private static final Instant EARLIEST = Instant.parse("0001-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("9999-12-31T23:59:59Z");
    private static final Pattern STRICT = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(?:T\\d\\d:\\d\\d:\\d\\dZ)?");
    private static final Pattern LENIENT = Pattern.compile("(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)"
            + "(?:[Tt ](\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)?)? ?(?:[Zz]|UTC|GMT|([+-]\\d\\d(?::?\\d\\d)?)Z?)?");

    public Datestamp {
        start = (start.isBefore(EARLIEST) ? EARLIEST : start.isAfter(LATEST) ? LATEST : start)
                .truncatedTo(granularity.unit());
    }

    public static Datestamp second(Instant instant) {
        return new Datestamp(instant, Granularity.SECOND);
    }

    /** Reads exactly the two forms that the protocol allows. */
    public static Optional<Datestamp> parse(String text) {
        return STRICT.matcher(text).matches() ? parseLeniently(text) : Optional.empty();
    }

    /** Also reads a time without {@code Z}, which it takes as UTC, and one with an offset or a fraction. */
    public static Optional<Datestamp> parseLeniently(String text) {
        Matcher parts = LENIENT.matcher(text.strip());
        if (!parts.matches() || number(parts, 1) == 0) {
            return Optional.empty();
        }
        try {
            LocalDateTime time = LocalDate.of(number(parts, 1), number(parts, 2), number(parts, 3))
                    .atTime(number(parts, 4), number(parts, 5), number(parts, 6));
            if (parts.group(4) == null) {
                return Optional.of(new Datestamp(time.toInstant(ZoneOffset.UTC), Granularity.DAY));
            }
            return Optional.of(
                    second(time.toInstant(parts.group(7) == null ? ZoneOffset.UTC : ZoneOffset.of(parts.group(7)))));
        } catch (DateTimeException noSuchTime) {
            return Optional.empty();
        }
    }

    /** The last second that this datestamp covers. */
    public Instant end() {
        return start.plus(1, granularity.unit()).minusSeconds(1);
    }

    @Override
    public String toString() {
        return granularity == Granularity.DAY
                ? LocalDate.ofInstant(start, ZoneOffset.UTC).toString()
                : start.toString();
    }

    private static int number(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }
}
