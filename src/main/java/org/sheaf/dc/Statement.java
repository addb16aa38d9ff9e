package org.sheaf.dc;

import org.jspecify.annotations.Nullable;

/** One value of one property, with the language of the value and its encoding scheme where they are known. */
public record Statement(
        Property property,
        String value,
        @Nullable String language,
        @Nullable Scheme scheme) {
    public static Statement of(Property property, String value) {
        return new Statement(property, value, null, null);
    }

    /** A value from a code list or a syntax, which is in no language. */
    public static Statement coded(Property property, String value, @Nullable Scheme scheme) {
        return new Statement(property, value, null, scheme);
    }

    public Statement withProperty(Property other) {
        return new Statement(other, value, language, scheme);
    }

    public Statement withValue(String other) {
        return new Statement(property, other, language, scheme);
    }

    public Statement withLanguage(@Nullable String other) {
        return new Statement(property, value, other, scheme);
    }

    public Statement withScheme(@Nullable Scheme other) {
        return new Statement(property, value, language, other);
    }
}
