package org.sheaf.store.lucene;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sheaf.store.Entries;
import org.sheaf.store.Hash;
import org.sheaf.store.RecordStore;
import org.sheaf.store.RecordStoreContract;
import org.sheaf.store.Selection;
import org.sheaf.store.Slice;
import org.sheaf.store.Snapshot;
import org.sheaf.store.StoredRecord;
import org.sheaf.testing.TestClock;

class LuceneStoreTest extends RecordStoreContract {
    @TempDir
    Path root;

    private int crashes;

    @Override
    protected RecordStore open(Clock clock) {
        return LuceneStore.open(folder(), clock);
    }

    /** Goes on with a copy of the files as they were before the store could tidy up. */
    @Override
    protected void crash(RecordStore running) throws IOException {
        Path old = folder();
        crashes++;
        try (Stream<Path> files = Files.walk(old)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder().resolve(old.relativize(file)));
            }
        }
        running.close();
    }

    @Test
    void aPageOfHugeRecordsEndsEarly() {
        StoredRecord small = Entries.live("a", "1");
        StoredRecord.Content huge = new StoredRecord.Content(
                small.content().original(), small.content().normalised(), Map.of("oai_dc", new byte[17 << 20]));
        try (RecordStore store = LuceneStore.open(root.resolve("huge"), new TestClock(START))) {
            for (String identifier : List.of("a", "b", "c")) {
                Entries.write(
                        store,
                        new StoredRecord(Entries.live(identifier, "1").header(), true, Hash.NONE, Hash.NONE, huge));
            }
            try (Snapshot snapshot = store.snapshot()) {
                Slice page = snapshot.list(Selection.ALL, 0, 10);
                assertThat(page.size()).isEqualTo(2);
                assertThat(page.hasMore()).isTrue();
            }
        }
    }

    private Path folder() {
        return root.resolve("store" + crashes);
    }
}
