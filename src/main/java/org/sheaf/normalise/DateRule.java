package org.sheaf.normalise;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sheaf.dc.Finding;
import org.sheaf.dc.Property;
import org.sheaf.dc.Scheme;
import org.sheaf.dc.Statement;

/** Marks plain dates as W3CDTF, and mends the spellings that have only one reading. */
final class DateRule implements Rule {
    /** Both separators are the same, since {@code 2020-05/06} is a range of months. */
    private static final Pattern PLAIN = Pattern.compile("\\[?([12]\\d{3})(?:([-/.])(\\d\\d?)(?:\\2(\\d\\d?)"
            + "(?:[T ](\\d\\d:\\d\\d:\\d\\d)(?:\\.\\d+)?(Z|[+-](?:(?:0\\d|1[0-3]):[0-5]\\d|14:00))?)?)?)?]?\\.?");

    @Override
    public boolean appliesTo(Property property) {
        return property.refines(Property.DATE);
    }

    @Override
    public void apply(Statement statement, Output out) {
        plain(statement.value())
                .ifPresentOrElse(
                        date -> out.add(Statement.coded(statement.property(), date, Scheme.W3CDTF)),
                        () -> out.doubt(Finding.Kind.UNRECOGNISED_DATE, statement));
    }

    private static Optional<String> plain(String value) {
        Matcher date = PLAIN.matcher(value);
        if (!date.matches() || value.startsWith("[") != value.contains("]")) {
            return Optional.empty();
        }
        try {
            if (date.group(3) == null) {
                return Optional.of(date.group(1));
            }
            YearMonth month = YearMonth.of(Integer.parseInt(date.group(1)), Integer.parseInt(date.group(3)));
            if (date.group(4) == null) {
                return Optional.of(month.toString()).filter(value::contains);
            }
            String day = month.atDay(Integer.parseInt(date.group(4))).toString();
            if (date.group(5) == null) {
                return Optional.of(day);
            }
            String time = DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.parse(date.group(5)));
            return Optional.of(day + "T" + time + requireNonNullElse(date.group(6), ""));
        } catch (DateTimeException noSuchDate) {
            return Optional.empty();
        }
    }
}
