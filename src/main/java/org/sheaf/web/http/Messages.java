package org.sheaf.web.http;

import org.jspecify.annotations.Nullable;
import org.sheaf.db.Run;

/** The small JSON bodies of the API. */
public final class Messages {
    private Messages() {}

    /** Any refusal. */
    public record Problem(String error) {}

    public record Health(String status, String version) {}

    /** Asks for a run. The source is named here only when the route does not name it. */
    public record Start(@Nullable String source, boolean full, boolean acceptDeletions) {}

    /** The run is null if the source had none to stop. */
    public record Stopped(
            String source, boolean stopped, @Nullable Run run) {}

    public record Reidentify(@Nullable String identifier) {}
}
