package org.sheaf.store.lucene;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.lucene.index.CheckIndex;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.IOUtils;
import org.sheaf.store.StoredRecord;
import org.sheaf.store.Version;

/** Verifies the latest commit of a store, which another process may be writing. It writes nothing. */
public final class IndexCheck implements Closeable {
    private final Directory directory;
    private final PinnedCommit commit;

    /** Takes the commit that is the latest now. */
    public IndexCheck(Path folder) throws IOException {
        Path index = folder.resolve(LuceneStore.INDEX);
        if (!Files.isDirectory(index)) {
            throw new NoSuchFileException(index.toString());
        }
        directory = FSDirectory.open(index);
        try {
            commit = PinnedCommit.of(directory);
        } catch (IOException | RuntimeException e) {
            IOUtils.closeWhileHandlingException(directory);
            throw e;
        }
    }

    /** Names each fault in a sentence, and shows each entry that decodes. Entries are read only from sound files. */
    public void run(Consumer<String> faults, Consumer<StoredRecord> visitor) throws IOException {
        if (hasSoundFiles(faults) && hasSoundStructure(faults)) {
            readEntries(faults, visitor);
        }
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(commit, directory);
    }

    private boolean hasSoundFiles(Consumer<String> faults) {
        boolean sound = true;
        for (String name : commit.listAll()) {
            try {
                commit.verify(name);
            } catch (IOException e) {
                sound = false;
                faults.accept("The index file " + name + " is cut or does not match its checksum.");
            }
        }
        return sound;
    }

    private boolean hasSoundStructure(Consumer<String> faults) throws IOException {
        try (CheckIndex check =
                new CheckIndex(commit, NoLockFactory.INSTANCE.obtainLock(commit, IndexWriter.WRITE_LOCK_NAME))) {
            check.setThreadCount(1);
            CheckIndex.Status status = check.checkIndex();
            if (!status.clean) {
                faults.accept(
                        "The structure of the index is broken; segments affected: " + status.numBadSegments + ".");
            }
            return status.clean;
        }
    }

    private void readEntries(Consumer<String> faults, Consumer<StoredRecord> visitor) throws IOException {
        CommitData last = commit.data();
        DirectoryReader reader = DirectoryReader.open(commit);
        try (LuceneSnapshot snapshot = new LuceneSnapshot(reader)) {
            for (LeafReaderContext leaf : reader.leaves()) {
                SegmentCursor segment = new SegmentCursor(leaf.reader());
                for (int doc = 0; doc < leaf.reader().maxDoc(); doc++) {
                    if (!segment.isLive(doc)) {
                        continue;
                    }
                    StoredRecord record;
                    try {
                        record = segment.moveTo(doc).record();
                    } catch (RuntimeException e) {
                        faults.accept("Entry " + (leaf.docBase + doc) + " of the index cannot be decoded.");
                        continue;
                    }
                    checkPlace(segment, snapshot, last, faults);
                    visitor.accept(record);
                }
            }
        }
    }

    private static void checkPlace(
            SegmentCursor entry, LuceneSnapshot snapshot, CommitData last, Consumer<String> faults) {
        String identifier = entry.header().identifier();
        Version version = entry.version();
        if (version.sequence() > last.sequence() || version.datestamp().getEpochSecond() > last.datestamp()) {
            faults.accept("The record " + identifier + " is stamped later than the index's last change.");
        }
        if (snapshot.seek(identifier)
                .filter(found -> found.reader().equals(entry.reader()) && found.doc() == entry.doc())
                .isEmpty()) {
            faults.accept("The record " + identifier + " is stored twice, or under another key.");
        }
    }
}
