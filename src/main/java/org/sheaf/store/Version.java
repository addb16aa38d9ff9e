package org.sheaf.store;

import java.time.Instant;

/**
 * Just enough of an entry to decide whether it needs writing again.
 *
 * @param original the hash of what was received, which decides whether to store
 * @param published the hash of what is served, which decides whether to restamp
 */
public record Version(long sequence, Instant datestamp, boolean deleted, Hash original, Hash published) {}
