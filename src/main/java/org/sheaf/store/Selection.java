package org.sheaf.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Which entries a list holds. Both bounds are inclusive, and a set includes its descendants. */
public record Selection(
        @Nullable Instant from,
        @Nullable Instant until,
        @Nullable String set) {
    public static final Selection ALL = new Selection(null, null, null);
}
