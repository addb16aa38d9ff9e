package org.sheaf.harvest.remote;

import org.sheaf.db.LogLine;

/** Whoever a remote is being asked for. */
public interface Observer {
    /** Called from any thread. */
    void log(LogLine.Kind kind, String text);

    /** Called often on the asking thread, also while it waits. It may throw to end the work. */
    void heartbeat();
}
