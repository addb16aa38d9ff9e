package org.sheaf.store;

import java.util.List;
import java.util.Map;
import org.sheaf.dc.Description;

/**
 * The answer to a search.
 *
 * @param total how many records match, exactly
 * @param facets for each facet, how many of them have each value
 */
public record Found(long total, List<Hit> hits, Map<Facet, Map<String, Long>> facets) {
    /** One matching record. */
    public record Hit(Header header, Description description) {}
}
