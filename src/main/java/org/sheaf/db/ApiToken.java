package org.sheaf.db;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An API token, without its secret. */
public record ApiToken(
        String name,
        Role role,
        Instant created,
        String createdBy,
        @Nullable Instant lastUsed) {}
