package org.sheaf.formats.rdf;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import java.net.IDN;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decides which values name a resource. Parsers differ at the edges, so it takes only what all of them read alike. */
final class Iris {
    private static final int LONGEST = 8000;

    /**
     * Only known schemes count: text such as "Note:draft" has the syntax of a URI too, and a client that followed
     * {@code javascript:} or {@code file:} would run code or open its own files.
     */
    private static final Set<String> WITH_HOST = Set.of("http", "https", "ftp", "ftps", "sftp", "rtsp", "s3");

    private static final Set<String> WITHOUT_HOST =
            Set.of("urn", "info", "oai", "doi", "hdl", "ark", "mailto", "tag", "geo", "tel");

    private static final String CHARACTER =
            "(?:[\\w.~!$&'()*+,;=:@/-]|[^\\p{ASCII}\\p{C}\\p{Z}\\uFFF0-\\uFFFF\\x{E0000}-\\x{E0FFF}]|%\\p{XDigit}{2})";
    private static final String OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    private static final String LABEL = "(?!-)[\\p{L}\\d-]{1,63}+(?<!-)";
    private static final String HOST = "(?:" + OCTET + "(?:\\." + OCTET + "){3}|(?![\\d.]++(?![^:/?#]))" + LABEL
            + "(?:\\." + LABEL + "){0,20}\\.?|\\[[\\p{XDigit}:]++])(?::[1-9]\\d{0,4})?(?![^/?#])";
    private static final Pattern IRI = Pattern.compile("(?<scheme>[A-Za-z][A-Za-z0-9+.-]*+):(?:(?<host>//" + HOST
            + ")|(?!//)(?=[^?#]))(?<path>" + CHARACTER + "*+)(?:\\?(?:" + CHARACTER + "|\\?)*+)?(?:#(?:" + CHARACTER
            + "|\\?)*+)?");
    private static final Pattern URN =
            Pattern.compile("(?i)urn:(?:uuid:\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}"
                    + "|oid:\\d++(?:\\.\\d++)*+|(?!uuid:|oid:)[a-z\\d][a-z\\d-]{0,30}[a-z\\d]:[^/?#][^?]*+)");
    private static final Pattern DOT_SEGMENT = Pattern.compile("(?:^|/)\\.\\.?(?:/|$)");

    private Iris() {}

    /** The IRI that a value is, if it is one. */
    static Optional<String> of(String value) {
        Matcher iri = IRI.matcher(value);
        if (value.length() > LONGEST || !iri.matches() || !parses(value)) {
            return Optional.empty();
        }
        String scheme = iri.group("scheme").toLowerCase(Locale.ROOT);
        boolean hasHost = iri.group("host") != null;
        boolean dotted = DOT_SEGMENT.matcher(iri.group("path")).find();
        if (!(hasHost ? WITH_HOST : WITHOUT_HOST).contains(scheme)
                || (hasHost ? !isName(iri.group("host")) : dotted)
                || (scheme.equals("ftp") && value.matches(".*[;?~].*"))
                || (scheme.equals("urn") && !URN.matcher(value).matches())) {
            return Optional.empty();
        }
        String path = dotted ? withoutDotSegments(iri.group("path")) : iri.group("path");
        return Optional.of(
                scheme + value.substring(scheme.length(), iri.start("path")) + path + value.substring(iri.end("path")));
    }

    /** Readers of Turtle and RDF/XML resolve them and readers of JSON-LD do not, which would give different triples. */
    private static String withoutDotSegments(String path) {
        Deque<String> kept = new ArrayDeque<>();
        for (String segment : (path.endsWith("/.") || path.endsWith("/..") ? path + "/" : path)
                .substring(1)
                .split("/", -1)) {
            if (segment.equals("..")) {
                kept.pollLast();
            } else if (!segment.equals(".")) {
                kept.add(segment);
            }
        }
        return "/" + String.join("/", kept);
    }

    /** Whether a host beyond ASCII can be looked up. */
    private static boolean isName(String authority) {
        String host = authority.substring(2).replaceFirst(":\\d+$", "");
        try {
            return host.matches("\\p{ASCII}*")
                    || !IDN.toASCII(host, IDN.USE_STD3_ASCII_RULES).isEmpty();
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /** Unicode's deprecated characters fit the grammar, yet some parsers refuse them. */
    private static boolean parses(String value) {
        try {
            return new URI(value).isAbsolute()
                    && value.codePoints().noneMatch(c -> UCharacter.hasBinaryProperty(c, UProperty.DEPRECATED));
        } catch (URISyntaxException e) {
            return false;
        }
    }
}
