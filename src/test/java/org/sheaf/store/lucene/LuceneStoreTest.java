package org.sheaf.store.lucene;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sheaf.store.Entries;
import org.sheaf.store.RecordStore;
import org.sheaf.store.Selection;
import org.sheaf.testing.TestClock;

class LuceneStoreTest {
    @Test
    void opensWritesAndLists(@TempDir Path folder) {
        try (RecordStore store = LuceneStore.open(folder.resolve("new"), new TestClock(Instant.parse("2024-05-06T07:08:09Z")))) {
            Entries.write(store, Entries.live("a", "1", "s:t"), Entries.live("b", "1"));
            Entries.write(store, Entries.live("a", "2", "s:t"));
            assertThat(Entries.identifiers(store)).containsExactly("b", "a");
            assertThat(Entries.list(store, new Selection(null, null, "s"))).extracting(Entries.Seen::text).containsExactly("2");
        }
    }
}
