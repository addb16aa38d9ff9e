package org.sheaf.normalise;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a date or a range of them from the symbols of {@link DateWords}, if it can be read in only one way. */
final class DateRanges {
    private static final Pattern OPEN = Pattern.compile("(ABOUT )?(BEFORE|UNTIL|AFTER|SINCE)[ -](.+)");
    private static final Pattern ONGOING =
            Pattern.compile("(?:SINCE )?(.*[^-])(?:-| ONWARDS|(?:-| TO | UNTIL )PRESENT)");
    private static final Pattern SEPARATOR = Pattern.compile("--|[-/]|\\.\\.\\.?| TO | UNTIL | AND ");
    /** The parts that the two ends of a range may share, as in "3-5 May 2012" and "16th-17th century". */
    private static final Pattern SHARED_AFTER_DAY = Pattern.compile("#?\\d\\d?\\.?( <\\d+> \\d{4})");

    private static final Pattern SHARED_YEAR = Pattern.compile(".*<\\d+>.*( \\d{4})");
    private static final Pattern SHARED_BEFORE_DAY = Pattern.compile("((?:\\d{4} )?<\\d+> )#?\\d\\d?");
    /** With a slash, this is one day in two calendars, as in "12/25 October 1917" and "11 February 1731/1732". */
    private static final Pattern DAY_IN_WORDS = Pattern.compile("(?<![\\d<])\\d\\d?\\.? <|> #?\\d\\d?(?!\\d)");

    private static final String NUMBER = "[#R]?\\d\\d?\\.?";

    private final @Nullable DateOrder order;

    DateRanges(@Nullable DateOrder order) {
        this.order = order;
    }

    Optional<String> read(String symbols) {
        return DatePoint.read(symbols, order)
                .map(DatePoint::alone)
                .filter(Edtf::isValid)
                .or(() -> closed(symbols))
                .or(() -> open(symbols));
    }

    private Optional<String> open(String symbols) {
        Matcher ongoing = ONGOING.matcher(symbols);
        if (ongoing.matches()) {
            // "2012-05-" is a date with its day left out.
            return DatePoint.read(ongoing.group(1), order)
                    .filter(point -> !symbols.matches("\\d{4}-\\d\\d?-"))
                    .map(point -> point.start() + "/");
        }
        Matcher open = OPEN.matcher(symbols);
        if (!open.matches()) {
            return Optional.empty();
        }
        return DatePoint.read(open.group(3), order)
                // "Until the 19th century" may end where it begins or where it ends.
                .filter(point -> !open.group(2).equals("UNTIL") || point.start().equals(point.end()))
                .map(point -> point.qualified(open.group(1) != null, false))
                .map(point -> switch (open.group(2)) {
                    case "BEFORE" -> "/" + point.start();
                    case "UNTIL" -> "/" + point.end();
                    case "AFTER" -> point.end() + "/";
                    default -> point.start() + "/";
                });
    }

    /** Tries every separator, since the dates on either side may hold the same character. */
    private Optional<String> closed(String symbols) {
        boolean approximate = symbols.startsWith("ABOUT ");
        String rest = approximate ? symbols.substring("ABOUT ".length()) : symbols;
        boolean between = rest.startsWith("BETWEEN ");
        String text = rest.replaceFirst("^(?:BETWEEN|SINCE) ", "");
        // "Les années 1980-1990" ends with that year or with its decade.
        if (!between && text.matches("DECADE \\d{4}(?:-| TO )\\d{3}0")) {
            return Optional.empty();
        }
        Set<String> readings = new HashSet<>();
        Matcher separator = SEPARATOR.matcher(text);
        while (separator.find()) {
            boolean dual =
                    separator.group().equals("/") && DAY_IN_WORDS.matcher(text).find();
            if (!dual && (between || !separator.group().equals(" AND "))) {
                range(
                                text.substring(0, separator.start()).strip(),
                                text.substring(separator.end()).strip(),
                                approximate)
                        .ifPresent(readings::add);
            }
        }
        return readings.size() == 1 ? readings.stream().findFirst() : Optional.empty();
    }

    private Optional<String> range(String left, String right, boolean approximate) {
        String wholeRight = completeRight(left, right);
        Optional<DatePoint> start = DatePoint.read(completeLeft(left, wholeRight), order);
        Optional<DatePoint> end = DatePoint.read(wholeRight, order);
        if (start.isEmpty() || end.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(start.get().qualified(approximate, false).start() + "/"
                        + end.get().qualified(approximate, false).end())
                .filter(Edtf::isValid);
    }

    private static String completeRight(String left, String right) {
        // Up to 12 it is a month, and from 21 to 24 it may be one of EDTF's seasons.
        if (left.matches("\\d{4}")
                && right.matches("(?:1[3-9]|2[05-9]|[3-9]\\d)\\??")
                && right.compareTo(left.substring(2) + "?") > 0) {
            return left.substring(0, 2) + right;
        }
        Matcher month = SHARED_BEFORE_DAY.matcher(left);
        if (month.matches() && right.matches(left.matches("\\d{4} .*") ? "#?\\d\\d?" : "#?\\d\\d? \\d{4}")) {
            return month.group(1) + right;
        }
        if (left.matches("\\d{4} <.*") && right.matches("<\\d+>(?: #?\\d\\d?)?")) {
            return left.substring(0, 5) + right;
        }
        return left.matches("CENTURY " + NUMBER) && right.matches(NUMBER) ? "CENTURY " + right : right;
    }

    private static String completeLeft(String left, String right) {
        Matcher afterDay = SHARED_AFTER_DAY.matcher(right);
        if (left.matches("#?\\d\\d?\\.?") && afterDay.matches()) {
            return left + afterDay.group(1);
        }
        Matcher year = SHARED_YEAR.matcher(right);
        boolean sameShape = left.matches("<\\d+>")
                ? right.matches("<\\d+> \\d{4}")
                : left.matches("#?\\d\\d?\\.? <\\d+>|<\\d+> #?\\d\\d?");
        if (sameShape && year.matches()) {
            return left + year.group(1);
        }
        return left.matches(NUMBER) && right.matches(NUMBER + " CENTURY") ? left + " CENTURY" : left;
    }
}
