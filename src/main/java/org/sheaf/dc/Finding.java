package org.sheaf.dc;

/**
 * Something that a reader or a rule could not make sense of.
 *
 * @param field the property's term, or the name of an element that no reader maps
 */
public record Finding(Kind kind, String field, String value) {
    private static final int LONGEST_VALUE = 200;

    /** The names are stored with records, so they never change. */
    public enum Kind {
        UNMAPPED_ELEMENT,
        UNRECOGNISED_DATE,
        UNRECOGNISED_LANGUAGE,
        INVALID_LANGUAGE_TAG,
        AMBIGUOUS_DATE,
        UNRECOGNISED_TYPE,
        UNRECOGNISED_FORMAT,
        UNCLEAR_LICENCE,
        INVALID_IDENTIFIER
    }

    public Finding {
        if (value.length() > LONGEST_VALUE) {
            boolean splitsPair = Character.isHighSurrogate(value.charAt(LONGEST_VALUE - 1));
            value = value.substring(0, splitsPair ? LONGEST_VALUE - 1 : LONGEST_VALUE);
        }
    }

    public static Finding about(Kind kind, Statement statement) {
        return new Finding(kind, statement.property().term(), statement.value());
    }
}
