package org.sheaf.store.lucene;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.function.Consumer;
import org.apache.lucene.util.IOUtils;
import org.sheaf.store.PagingContract;
import org.sheaf.store.RecordStore;

class LucenePagingTest extends PagingContract {
    @Override
    protected void withStore(Clock clock, Consumer<RecordStore> check) throws IOException {
        Path folder = Files.createTempDirectory("sheaf-paging");
        try (RecordStore store = LuceneStore.open(folder, clock)) {
            check.accept(store);
        } finally {
            IOUtils.rm(folder);
        }
    }
}
