package org.sheaf.dc;

import java.util.Locale;

/** A property or a class that ISO 15836-2 defines. */
public sealed interface Term permits Property, DcmiClass {
    /** The name within the DCMI namespace, such as {@code isPartOf}. */
    String term();

    default String uri() {
        return Namespaces.TERMS + term();
    }

    /** The standard's label: in Russian for a Russian locale, and in English for any other. */
    default String label(Locale locale) {
        return Vocabulary.wording(this, locale).label();
    }

    /** One sentence in Sheaf's own words, in the same language as the label. */
    default String definition(Locale locale) {
        return Vocabulary.wording(this, locale).definition();
    }
}
