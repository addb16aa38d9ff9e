package org.sheaf.db;

import java.time.Instant;

/** One thing that happened in a run. Lines are numbered from 1, so a gap shows where old ones were dropped. */
public record LogLine(long line, Instant time, Kind kind, String text) {
    /** The names are stored. */
    public enum Kind {
        REQUEST,
        WAIT,
        REPAIR,
        REJECTION,
        NOTE
    }
}
