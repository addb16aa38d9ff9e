package org.sheaf.store;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record as it was received, from which everything else can be made again.
 *
 * @param metadata well-formed UTF-8 that declares all its namespaces; for a harvested record, the {@code metadata} element
 * @param about the {@code about} elements, likewise
 * @param sets the sets it was in at its source, as they were spelled there
 */
public record Original(
        byte[] metadata,
        List<byte[]> about,
        List<String> sets,
        @Nullable Origin origin) {
    /**
     * Where a harvested record came from.
     *
     * @param datestamp the remote datestamp as it was written, which may be empty or malformed
     */
    public record Origin(String baseUrl, String datestamp, Instant harvested) {}
}
