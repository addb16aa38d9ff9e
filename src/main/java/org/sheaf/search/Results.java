package org.sheaf.search;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sheaf.store.Facet;

/**
 * The answer to a search. Every string in it is plain text, never markup.
 *
 * @param facets by {@link Facet#key}: the commonest values first, but years from the latest back
 * @param malformed what was wrong with the query, if it was searched as plain words
 */
public record Results(
        long total,
        List<Hit> hits,
        Map<String, List<Count>> facets,
        int offset,
        @Nullable String malformed) {
    /**
     * One record.
     *
     * @param key names it in {@code /records/{key}}
     * @param highlights the values in which the query's words were found
     * @param summary the beginning of its description, or the empty string
     */
    public record Hit(
            String identifier,
            String key,
            String source,
            String title,
            List<String> creators,
            @Nullable String year,
            List<String> types,
            String summary,
            List<Highlight> highlights) {}

    /** A value or an extract of one, cut into the parts that match and those between. */
    public record Highlight(String property, List<Part> parts) {
        public String text() {
            return parts.stream().map(Part::text).collect(joining());
        }
    }

    /** A run of text that matches the query, or that does not. */
    public record Part(String text, boolean match) {}

    /** How many of the records found have a value, which also serves as a filter. The label is in English. */
    public record Count(String value, String label, long count) {}

    public List<Count> counts(Facet facet) {
        return facets.getOrDefault(facet.key(), List.of());
    }
}
