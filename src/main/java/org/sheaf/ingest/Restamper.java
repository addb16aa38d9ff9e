package org.sheaf.ingest;

import java.io.IOException;
import org.sheaf.store.Batch;
import org.sheaf.store.RecordStore;
import org.sheaf.store.Selection;
import org.sheaf.store.Slice;
import org.sheaf.store.Snapshot;

/** Makes aggregators fetch everything again. */
public final class Restamper {
    private static final int PAGE = 1000;

    private Restamper() {}

    /**
     * Writes every public record and tombstone again, unchanged and in the same order, and returns how many. Nothing else
     * may be writing. {@code pulse} runs before each page, and may throw to give up.
     */
    public static long restampAll(RecordStore store, Runnable pulse) throws IOException {
        long restamped = 0;
        try (Snapshot snapshot = store.snapshot();
                Batch batch = store.batch()) {
            Slice page = snapshot.list(Selection.ALL, 0, PAGE);
            while (page.size() > 0) {
                pulse.run();
                page.forEach(item ->
                        batch.put(snapshot.load(item.header().identifier()).orElseThrow()));
                restamped += page.size();
                page = snapshot.list(Selection.ALL, page.lastSequence(), PAGE);
            }
        }
        return restamped;
    }
}
