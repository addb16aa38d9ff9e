package org.sheaf.alerts;

import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sheaf.db.Run;

/**
 * One notice, as the outbox keeps it and the webhook gets it.
 *
 * @param id the same in every attempt, so that a receiver can pass over a repeat
 * @param repository the name of this Sheaf
 * @param source null in a test, as the run is
 * @param url the source's admin page
 * @param run the one that changed the source's state
 */
public record Alert(
        String id,
        Event event,
        Instant time,
        String repository,
        @Nullable String source,
        String url,
        @Nullable Run run) {

    /** The names are stored, and are part of the API. */
    public enum Event {
        FAILING,
        RECOVERED,
        DELETIONS_HELD,
        TEST;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
