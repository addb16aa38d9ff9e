package org.sheaf.accounts;

import java.time.Duration;
import java.time.Instant;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Notes when a session or a token was last used, without a write for every request. */
final class Usage {
    private static final Logger LOG = LoggerFactory.getLogger(Usage.class);
    private static final Duration PRECISION = Duration.ofMinutes(5);

    private Usage() {}

    /** A failed write is let pass, since an admin needs the pages most when the disk is full. */
    static void note(@Nullable Instant last, Instant now, Runnable write) {
        if (last == null || Duration.between(last, now).compareTo(PRECISION) >= 0) {
            try {
                write.run();
            } catch (JdbiException e) {
                LOG.debug("Could not note a use", e);
            }
        }
    }
}
