package org.sheaf.store.lucene;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.OutputStreamDataOutput;
import org.sheaf.store.StoreCopy;

/** One commit, with the latest date that had been given out by then, in seconds. */
record LuceneCopy(PinnedCommit commit, long horizon) implements StoreCopy {
    @Override
    public long entries() {
        return commit.entries();
    }

    @Override
    public void verify() {
        try {
            for (String name : commit.listAll()) {
                commit.verify(name);
            }
        } catch (IOException e) {
            throw Failures.reading(e);
        }
    }

    @Override
    public void writeTo(Sink sink) throws IOException {
        sink.next(LuceneStore.HORIZON)
                .write(ByteBuffer.allocate(Long.BYTES).putLong(horizon).array());
        for (String name : commit.listAll()) {
            try (IndexInput file = commit.openInput(name, IOContext.DEFAULT)) {
                new OutputStreamDataOutput(sink.next(LuceneStore.INDEX + "/" + name)).copyBytes(file, file.length());
            }
        }
    }

    @Override
    public void close() throws IOException {
        commit.close();
    }
}
