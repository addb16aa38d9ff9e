package org.sheaf.harvest.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.sheaf.store.Hash;

/** A set of 64-bit hashes, which stands in for a set of identifiers at a tenth of the memory. Not thread-safe. */
public final class Hashes {
    /** Keeps the table within 16 MB. */
    private static final int MOST = 1 << 20;

    private long[] table = new long[1 << 10];
    private int size;

    /** Never 0. The value is stored, so the function must not change. */
    public static long of(String identifier) {
        return of(identifier.getBytes(UTF_8));
    }

    public static long of(byte[] bytes) {
        return new Hash.Builder().add(bytes).build().high() | 1;
    }

    /** Says whether the hash is new. Once the set is full, every hash that it lacks stays new. */
    public boolean add(long hash) {
        int slot = slot(table, hash);
        if (table[slot] == hash) {
            return false;
        }
        if (size < MOST) {
            table[slot] = hash;
            if (++size * 2 > table.length) {
                grow();
            }
        }
        return true;
    }

    private void grow() {
        long[] larger = new long[table.length * 2];
        for (long hash : table) {
            if (hash != 0) {
                larger[slot(larger, hash)] = hash;
            }
        }
        table = larger;
    }

    private static int slot(long[] table, long hash) {
        int slot = (int) (hash >>> 32) & (table.length - 1);
        while (table[slot] != 0 && table[slot] != hash) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }
}
