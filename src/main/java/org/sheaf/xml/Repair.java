package org.sheaf.xml;

import static java.util.stream.Collectors.joining;

import java.util.Set;

/** The leniencies of the XML reader. Each one reports that it acted. */
public enum Repair {
    ILLEGAL_CHARACTER("dropped characters that XML forbids"),
    INVALID_UTF8("replaced bytes that are not UTF-8"),
    WRONG_ENCODING("read it in another encoding than the declared one"),
    HTML_ENTITY("resolved HTML entities"),
    BARE_MARKUP("read a bare & or < as text"),
    INNER_DECLARATION("ignored an XML declaration or DOCTYPE inside the document"),
    UNDECLARED_PREFIX("declared a missing namespace prefix"),
    BROKEN_ABOUT("left out an about section that is not well-formed"),
    TEXT_OUTSIDE("ignored text before or after the document");

    private final String words;

    Repair(String words) {
        this.words = words;
    }

    /** What was done, as a phrase for a log. */
    public static String describe(Set<Repair> repairs) {
        return repairs.stream().sorted().map(repair -> repair.words).collect(joining("; "));
    }
}
