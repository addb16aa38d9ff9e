package org.sheaf.web.records;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.QuotedCSV;

/** Chooses a media type by an {@code Accept} header, as RFC 9110 says. */
final class Negotiation {
    private static final Pattern WEIGHT = Pattern.compile(";q=(\\d(?:\\.\\d*)?|\\.\\d+)(?:;|$)");

    /** General types that a client may name for a particular one. */
    private static final Map<String, String> STANDS_FOR = Map.of(
            "application/xhtml+xml", "text/html",
            "application/x-turtle", "text/turtle",
            "application/json", "application/ld+json",
            "application/xml", "application/rdf+xml",
            "text/xml", "application/rdf+xml");

    private record Range(String type, double weight) {
        static Range of(String text) {
            Matcher weight = WEIGHT.matcher(text);
            return new Range(
                    text.split(";", 2)[0].strip(),
                    weight.find() ? Math.min(1, Double.parseDouble(weight.group(1))) : 1);
        }

        /** How closely this names a type, or 0 if it does not. */
        int closeness(String offer) {
            if (type.equals(offer) || offer.equals(STANDS_FOR.get(type))) {
                return type.equals(offer) ? 4 : 3;
            }
            return type.equals(offer.replaceFirst("/.*", "/*")) ? 2 : type.equals("*/*") || type.equals("*") ? 1 : 0;
        }
    }

    private record Match(String offer, double weight, int closeness) {}

    private Negotiation() {}

    /** The offer with the highest weight; of equals, the one named most closely, and then the first. */
    static Optional<String> choose(String accept, List<String> offers) {
        List<Range> ranges = ranges(accept.isBlank() ? "*/*" : accept);
        return offers.stream()
                .flatMap(offer -> ranges.stream()
                        .map(range -> new Match(offer, range.weight(), range.closeness(offer)))
                        .max(Comparator.comparingInt(Match::closeness))
                        .stream())
                .filter(match -> match.closeness() > 0 && match.weight() > 0)
                .max(Comparator.comparingDouble(Match::weight).thenComparingInt(Match::closeness))
                .map(Match::offer);
    }

    /** A header that cannot be read counts as none. */
    private static List<Range> ranges(String accept) {
        try {
            return new QuotedCSV(true, accept.toLowerCase(Locale.ROOT))
                    .getValues().stream().map(Range::of).toList();
        } catch (IllegalArgumentException e) {
            return List.of(Range.of("*/*"));
        }
    }
}
