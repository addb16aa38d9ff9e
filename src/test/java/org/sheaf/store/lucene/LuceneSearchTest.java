package org.sheaf.store.lucene;

import java.nio.file.Path;
import java.time.Clock;
import org.junit.jupiter.api.io.TempDir;
import org.sheaf.store.RecordStore;
import org.sheaf.store.SearchContract;

class LuceneSearchTest extends SearchContract {
    @TempDir
    Path folder;

    @Override
    protected RecordStore open() {
        return LuceneStore.open(folder, Clock.systemUTC());
    }
}
