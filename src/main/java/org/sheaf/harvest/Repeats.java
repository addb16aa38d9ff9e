package org.sheaf.harvest;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.sheaf.harvest.remote.Hashes;

/**
 * Handles records that one list gives twice, in two versions. Taking both would restamp such a record in every run, so
 * once it is known to repeat, a change to it waits for the end of the list, where the last version wins. Not
 * thread-safe.
 */
final class Repeats {
    private static final int MOST = 1000;
    private static final int MOST_BYTES = 8 << 20;

    /** Stores or deletes one version of a record. */
    record Change(int size, Runnable apply) {}

    private final Set<Long> known;
    private final Hashes met = new Hashes();
    private final Map<Long, Change> waiting = new LinkedHashMap<>();
    private final Set<Long> metAgain = new HashSet<>();
    private long waitingBytes;

    /** {@code known} holds the hashes of the identifiers that repeat, and is kept up to date. */
    Repeats(Set<Long> known) {
        this.known = known;
    }

    /** Notes that the list has shown a record, and says whether it had before. */
    boolean meet(long hash) {
        return !met.add(hash);
    }

    boolean isKnown(long hash) {
        return known.contains(hash);
    }

    /** Notes a further version of a record, and says whether it overtakes one that was waiting. */
    boolean overtake(long hash, boolean changes) {
        if (known.contains(hash) || (changes && known.size() < MOST)) {
            known.add(hash);
            metAgain.add(hash);
        }
        Change overtaken = waiting.remove(hash);
        waitingBytes -= overtaken == null ? 0 : overtaken.size();
        return overtaken != null;
    }

    boolean hasRoom(long hash, int size) {
        return known.contains(hash) && waitingBytes + size <= MOST_BYTES;
    }

    void defer(long hash, Change change) {
        waiting.put(hash, change);
        waitingBytes += change.size();
    }

    /** While this is true, the saved place must not move on, since what waits is only in memory. */
    boolean isWaiting() {
        return !waiting.isEmpty();
    }

    /** Applies what is still waiting, and forgets the records that did not repeat after all. */
    void flush() {
        while (isWaiting()) {
            Long hash = waiting.keySet().iterator().next();
            requireNonNull(waiting.remove(hash)).apply().run();
            if (!metAgain.contains(hash)) {
                known.remove(hash);
            }
        }
        waitingBytes = 0;
    }
}
