package org.sheaf.db;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A record that Sheaf could not take.
 *
 * @param id names it among the rejections of its source
 * @param identifier the remote identifier, if it could be read
 * @param fetched false if the remote would not send the record at all
 * @param size how many bytes it had
 * @param run the last run that met it
 */
public record Rejection(
        String id, @Nullable String identifier, String reason, boolean fetched, long size, long run, Instant time) {}
