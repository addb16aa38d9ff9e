package org.sheaf.ingest;

import java.util.List;
import org.sheaf.db.Source;
import org.sheaf.store.Batch;
import org.sheaf.store.Header;
import org.sheaf.store.RecordStore;
import org.sheaf.store.Snapshot;
import org.sheaf.store.StoredRecord;

/**
 * The door to the store for writers. Thread-safe, but callers must keep two writers off one source. The changes to a
 * whole source can be repeated, so one that was cut short is finished by doing it again.
 */
public final class Ingest {
    private static final int RECORDS_PER_COMMIT = 10_000;

    private final RecordStore store;
    private final Naming naming;
    private final Renderer renderer;

    private interface Change {
        /** Changes one live entry, and says whether it had to. */
        boolean apply(Header header, Snapshot snapshot, Batch batch);
    }

    public Ingest(RecordStore store, Naming naming, Renderer renderer) {
        this.store = store;
        this.naming = naming;
        this.renderer = renderer;
    }

    public Intake open(Source source) {
        return new Intake(store.batch(), naming, renderer, source);
    }

    /** What is stored now, for reading. The caller closes it. */
    public Snapshot snapshot() {
        return store.snapshot();
    }

    public long countLive(String source) {
        try (Snapshot snapshot = store.snapshot()) {
            return snapshot.countLive(source);
        }
    }

    /** Tombstones a source's public records, and erases its private ones. Returns how many there were. */
    public long withdraw(String source) {
        return changeAll(source, (header, snapshot, batch) -> {
            retire(header, batch);
            return true;
        });
    }

    /** Gives each record of a source the public name that it has today, and returns how many did not have it. */
    public long publish(String source) {
        return changeAll(source, (header, snapshot, batch) -> {
            String key = naming.key(source, header.localId(), true);
            if (key.equals(header.identifier())) {
                return false;
            }
            // The new name first, since a commit may fall between the two writes. It may be there from such a time.
            if (batch.version(key).filter(version -> !version.deleted()).isEmpty()) {
                StoredRecord old = snapshot.load(header.identifier()).orElseThrow();
                naming.fix();
                batch.put(new StoredRecord(
                        new Header(key, source, header.localId(), header.sets(), false),
                        true,
                        old.originalHash(),
                        old.publishedHash(),
                        old.content()));
            }
            retire(header, batch);
            return true;
        });
    }

    /** Tombstones every public name and issues it anew under this repository identifier. Returns how many. */
    public long reidentify(String identifier, List<Source> sources) {
        naming.beginRenaming(identifier);
        return finishReidentifying(sources);
    }

    /** Does nothing unless a change of identifier was cut short. */
    public long finishReidentifying(List<Source> sources) {
        if (!naming.isRenaming()) {
            return 0;
        }
        long renamed = 0;
        for (Source source : sources) {
            renamed += source.stage() == Source.Stage.PUBLIC ? publish(source.name()) : 0;
        }
        naming.endRenaming();
        return renamed;
    }

    private void retire(Header header, Batch batch) {
        if (header.identifier().equals(naming.key(header.source(), header.localId(), false))) {
            batch.purge(header.identifier());
        } else {
            batch.put(StoredRecord.tombstone(header));
        }
    }

    private long changeAll(String source, Change change) {
        long changed = 0;
        try (Snapshot snapshot = store.snapshot();
                Batch batch = store.batch()) {
            for (Header header : snapshot.live(source)) {
                if (change.apply(header, snapshot, batch) && ++changed % RECORDS_PER_COMMIT == 0) {
                    batch.commit();
                }
            }
        }
        return changed;
    }
}
