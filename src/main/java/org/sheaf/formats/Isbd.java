package org.sheaf.formats;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sheaf.dc.DataFile;

/** The punctuation that cataloguers put between the parts of a description. */
final class Isbd {
    private static final Pattern NON_FILING = Pattern.compile("<<([\\p{L}'’]{1,8} ?)>>|[\\x88\\x89\\x98\\x9c]");
    private static final Pattern YEAR = Pattern.compile("[cp]?\\d{4}");
    private static final Set<String> ABBREVIATIONS = DataFile.rows(Isbd.class, "abbreviations.tsv").stream()
            .flatMap(List::stream)
            .collect(Collectors.toUnmodifiableSet());

    private Isbd() {}

    /** Removes the marks around an article that sorting skips. */
    static String withoutFilingMarks(String text) {
        return NON_FILING.matcher(text).replaceAll("$1");
    }

    /** Adds a part, after the separator unless the text so far ends in punctuation of its own. */
    static void append(StringBuilder text, String separator, String part) {
        if (part.isBlank()) {
            return;
        }
        if (!text.isEmpty()) {
            String marks = separator.startsWith(".") ? ":;=/,.?!" : ":;=/,";
            text.append(marks.indexOf(text.charAt(text.length() - 1)) < 0 ? separator : " ");
        }
        text.append(part.strip());
    }

    /** Removes the mark at the end that only announces a next part. */
    static String withoutSeparator(String value) {
        String text = value.strip();
        boolean announces = text.endsWith(",")
                || text.endsWith(":")
                || text.endsWith(" ;")
                || text.endsWith(" /")
                || text.endsWith(" =");
        return announces ? text.substring(0, text.length() - 1).strip() : text;
    }

    /** Also removes a last full stop, unless it may belong to an initial, an abbreviation, an ordinal or an ellipsis. */
    static String withoutEnding(String value) {
        String text = withoutSeparator(value);
        if (!text.endsWith(".") || text.length() == 1) {
            return text;
        }
        String before = text.substring(0, text.length() - 1);
        int start = before.length();
        while (start > 0 && Character.isLetterOrDigit(before.charAt(start - 1))) {
            start--;
        }
        String word = before.substring(start);
        boolean year = YEAR.matcher(word).matches();
        boolean whole = word.length() > 2
                && Character.isLowerCase(word.charAt(word.length() - 1))
                && !ABBREVIATIONS.contains(word.toLowerCase(Locale.ROOT));
        return year || whole || before.endsWith(")") || before.endsWith("]") ? before : text;
    }
}
