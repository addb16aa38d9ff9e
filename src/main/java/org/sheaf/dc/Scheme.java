package org.sheaf.dc;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The encoding schemes that DCMI's XML schema allows as an {@code xsi:type}. */
public enum Scheme {
    BOX("Box"),
    DCMI_TYPE("DCMIType"),
    DDC("DDC"),
    IMT("IMT"),
    ISO3166("ISO3166"),
    ISO639_2("ISO639-2"),
    ISO639_3("ISO639-3"),
    LCC("LCC"),
    LCSH("LCSH"),
    MESH("MESH"),
    PERIOD("Period"),
    POINT("Point"),
    RFC1766("RFC1766"),
    RFC3066("RFC3066"),
    RFC4646("RFC4646"),
    TGN("TGN"),
    UDC("UDC"),
    URI("URI"),
    W3CDTF("W3CDTF");

    private static final Map<String, Scheme> BY_TERM =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(s -> s.term.toLowerCase(Locale.ROOT), s -> s));

    private final String term;

    Scheme(String term) {
        this.term = term;
    }

    /** Finds a scheme by its term, in any letter case. */
    public static Optional<Scheme> named(String term) {
        return Optional.ofNullable(BY_TERM.get(term.toLowerCase(Locale.ROOT)));
    }

    public String term() {
        return term;
    }
}
