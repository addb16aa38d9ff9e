package org.sheaf.search;

import java.util.List;
import java.util.Map;
import org.sheaf.store.Facet;

/**
 * What a searcher asked for.
 *
 * @param filters a record must have one of the values given for each facet
 * @param set a set that it must be in, or the empty string
 */
public record SearchRequest(String query, Map<Facet, List<String>> filters, String set, int offset, int limit) {
    public List<String> chosen(Facet facet) {
        return filters.getOrDefault(facet, List.of());
    }
}
