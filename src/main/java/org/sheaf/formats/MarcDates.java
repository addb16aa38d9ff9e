package org.sheaf.formats;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sheaf.dc.Property;

/** Reads the dates of a MARC record: those transcribed from the item, and those coded in fixed positions. */
final class MarcDates {
    private static final Pattern PLAIN = Pattern.compile("\\[?(\\d{4})]?(?:(-) ?\\[?(\\d{4})?]?)?");
    private static final Pattern COPYRIGHT =
            Pattern.compile("(?:(.{4,40}?),? )?\\[?(?:[c©℗]|cop\\.|copyright) ?(\\d{4})]?");
    private static final Pattern CODED = Pattern.compile("\\d{2}[\\du]{2}");
    private static final Pattern STARTS_WITH_YEAR = Pattern.compile("\\d{4}(?:/|$)");

    private MarcDates() {}

    /** Takes off the cataloguer's marks where a year or a range of years is all that is left. */
    static void transcribed(String written, Property property, Reading reading) {
        // Aleph writes a caret for a blank.
        String text = Isbd.withoutEnding(written.replace('^', ' '));
        Matcher copyright = COPYRIGHT.matcher(text);
        if (copyright.matches()) {
            if (copyright.group(1) != null) {
                reading.put(property, plain(copyright.group(1)), "");
            }
            reading.put(Property.DATE_COPYRIGHTED, copyright.group(2), "");
        } else {
            reading.put(property, plain(text), "");
        }
    }

    private static String plain(String text) {
        Matcher plain = PLAIN.matcher(text);
        if (!plain.matches()) {
            return text;
        }
        return plain.group(2) == null ? plain.group(1) : plain.group(1) + "/" + requireNonNullElse(plain.group(3), "");
    }

    /**
     * Adds the coded date, unless a plain one was transcribed.
     *
     * @param coded a type of date and two years, as in 008/06-14
     * @param ranges the types whose years are a start and an end
     */
    static void coded(String coded, String ranges, Property property, Reading reading) {
        String first = year(coded.substring(1, 5));
        if (first.isEmpty()
                || reading.has(said -> (said.property() == property || said.property() == Property.CREATED)
                        && STARTS_WITH_YEAR.matcher(said.value()).lookingAt())) {
            return;
        }
        String second = year(coded.substring(5, 9));
        boolean range = ranges.indexOf(coded.charAt(0)) >= 0 && !first.equals(second);
        reading.put(property, range ? first + "/" + second : first, "");
    }

    /** An unknown digit is written as EDTF writes it. The year 9999 stands for an open end. */
    private static String year(String code) {
        return CODED.matcher(code).matches() && !code.equals("9999") && !code.equals("0000")
                ? code.replace('u', 'X')
                : "";
    }
}
