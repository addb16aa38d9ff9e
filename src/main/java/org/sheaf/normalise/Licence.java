package org.sheaf.normalise;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A Creative Commons licence or tool, as far as a text has named it.
 *
 * @param code such as {@code by-nc}, {@code zero} or {@code mark}
 * @param version empty if it was not given
 * @param port the jurisdiction, or the empty string
 */
record Licence(String code, String version, String port) {
    static final Pattern ADDRESS = Pattern.compile(
            "(?i)(?:https?://)?(?:www\\.)?creativecommons\\.org/(?:licen[cs]es/([a-z-]{2,11})|publicdomain/(zero|mark))/(\\d\\.\\d)"
                    + "(?:/(igo|scotland|[a-z]{2})(?![a-z]))?(?:/(?:legalcode|deed)(?:\\.[a-z]{2,4}(?:[-_][a-z]{2,4})?)?)?/?(?:\\?ref=[\\w-]{1,30})?");

    private static final Set<String> COUNTRIES = Set.of(Locale.getISOCountries());
    private static final Set<String> CODES = Set.of("by", "by-sa", "by-nd", "by-nc", "by-nc-sa", "by-nc-nd");

    /** From a match of {@link #ADDRESS}. */
    static Licence at(MatchResult address) {
        String code = requireNonNullElse(address.group(1), address.group(2)).toLowerCase(Locale.ROOT);
        return new Licence(
                code.equals("by-nd-nc") ? "by-nc-nd" : code,
                address.group(3),
                requireNonNullElse(address.group(4), "").toLowerCase(Locale.ROOT));
    }

    /** The canonical address, if there is such a licence. CC0 and the Public Domain Mark have one version each. */
    Optional<String> address() {
        if (code.equals("zero") || code.equals("mark")) {
            return version.equals("1.0") && port.isEmpty()
                    ? Optional.of("https://creativecommons.org/publicdomain/" + code + "/1.0/")
                    : Optional.empty();
        }
        boolean exists = CODES.contains(code)
                && (port.isEmpty() || isJurisdiction(port))
                && version.matches(port.isEmpty() ? "[1-4]\\.0|2\\.5" : "[1-3]\\.0|2\\.[15]");
        String path = version.equals("1.0") && code.equals("by-nc-nd") ? "by-nd-nc" : code;
        return exists
                ? Optional.of("https://creativecommons.org/licenses/" + path + "/" + version + "/"
                        + (port.isEmpty() ? "" : port + "/"))
                : Optional.empty();
    }

    private static boolean isJurisdiction(String port) {
        return port.matches("uk|igo|scotland") || COUNTRIES.contains(port.toUpperCase(Locale.ROOT));
    }
}
