package org.sheaf.db;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Someone who can sign in, without their password. */
public record Account(
        String name, Role role, Instant created, @Nullable Instant lastSignIn) {}
