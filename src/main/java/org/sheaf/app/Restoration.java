package org.sheaf.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.sheaf.backup.Archive;
import org.sheaf.backup.OwnFiles;
import org.sheaf.common.Lines;
import org.sheaf.common.Refusal;
import org.sheaf.db.Database;
import org.sheaf.db.DatabaseFile;
import org.sheaf.ingest.Restamper;
import org.sheaf.store.RecordStore;
import org.sheaf.store.StoreException;
import org.sheaf.store.lucene.LuceneStore;

/**
 * Makes a data folder from a backup, all or nothing. A new folder is built beside its place and renamed. One that exists
 * may be a mount point, so it is filled in place, under a mark that keeps Sheaf from opening it. What a killed restore
 * left is cleared by the next.
 */
public final class Restoration {
    private static final Set<String> NOT_CONTENT = Set.of(DataFolder.OWNER_LOCK, "lost+found");

    /** What came back. {@code entries} counts records and tombstones, and {@code restamped} those with a new date. */
    public record Restored(String folder, Instant taken, long entries, long restamped) {}

    private final DataFolder target;
    private final boolean restamp;
    private final Clock clock;
    private final Runnable pulse;

    /** {@code pulse} runs often, and may throw to give up. */
    public Restoration(DataFolder target, boolean restamp, Clock clock, Runnable pulse) {
        this.target = target;
        this.restamp = restamp;
        this.clock = clock;
        this.pulse = pulse;
    }

    public Restored from(Path file) {
        try (Archive archive = Archive.open(file, DataFolder.FORMAT)) {
            long restamped =
                    Files.exists(target.path(), LinkOption.NOFOLLOW_LINKS) ? inPlace(archive) : beside(archive);
            return new Restored(
                    target.path().toString(),
                    archive.label().taken(),
                    archive.label().entries(),
                    restamped);
        } catch (IOException | StoreException | FlywayException e) {
            throw Refusal.failed("The backup could not be restored into " + target.path() + " (" + Lines.cause(e)
                    + "); check the permissions and the free space there.");
        }
    }

    private long inPlace(Archive archive) throws IOException {
        if (!Files.isDirectory(target.path())) {
            throw notEmpty();
        }
        // Taking the lock makes its file, which a folder that holds something else must not be left with.
        if (!Files.exists(target.path().resolve(DataFolder.OWNER_LOCK))) {
            requireEmpty();
        }
        DataFolder.Lock lock = lock(target);
        try (lock) {
            requireEmpty();
            return fill(target, archive);
        }
    }

    private long beside(Archive archive) throws IOException {
        Path parent = OwnFiles.parent(target.path());
        Path existing = parent;
        while (!Files.exists(existing)) {
            existing = OwnFiles.parent(existing);
        }
        DataFolder draft = new DataFolder(parent.resolve("." + target.path().getFileName() + ".restoring"));
        if (Files.isSymbolicLink(draft.path())) {
            throw new IOException(draft.path() + " is a link");
        }
        OwnFiles.createFolders(draft.path());
        DataFolder.Lock lock = lock(draft);
        try (lock) {
            long restamped = fill(draft, archive);
            Files.move(draft.path(), target.path(), StandardCopyOption.ATOMIC_MOVE);
            OwnFiles.sync(parent);
            return restamped;
        } catch (IOException | RuntimeException e) {
            if (Files.exists(draft.path())) {
                OwnFiles.erase(draft.path());
            }
            for (Path made = parent; !made.equals(existing) && content(made).isEmpty(); made = OwnFiles.parent(made)) {
                Files.delete(made);
            }
            throw e;
        }
    }

    /** Returns how many entries it restamped. If it fails, the folder is empty. */
    private long fill(DataFolder folder, Archive archive) throws IOException {
        try {
            if (!Files.exists(folder.restoringMark())) {
                OwnFiles.create(folder.restoringMark());
                OwnFiles.sync(folder.path());
            }
            clear(folder);
            if (archive.size() > Files.getFileStore(folder.path()).getUsableSpace()) {
                throw new IOException("it needs " + Lines.count(archive.size(), "byte"));
            }
            archive.unpack(folder.path(), pulse);
            openDatabase(folder, archive);
            long restamped = openStore(folder, archive);
            folder.writeFormat();
            pulse.run();
            OwnFiles.sync(folder.records());
            OwnFiles.sync(folder.path());
            Files.delete(folder.restoringMark());
            OwnFiles.sync(folder.path());
            return restamped;
        } catch (IOException | RuntimeException e) {
            clear(folder);
            Files.deleteIfExists(folder.restoringMark());
            Files.deleteIfExists(folder.path().resolve(DataFolder.OWNER_LOCK));
            throw e;
        }
    }

    private static void openDatabase(DataFolder folder, Archive archive) {
        try (DatabaseFile database = DatabaseFile.open(folder.database())) {
            if (!database.faults().isEmpty()) {
                throw archive.damaged("its database fails SQLite's check");
            }
        } catch (SQLException e) {
            throw archive.damaged("its database cannot be read");
        }
        try {
            Database.open(folder.database()).close();
        } catch (FlywayValidateException e) {
            throw Refusal.failed("The backup's database is from a newer or different Sheaf, version "
                    + Lines.quote(String.valueOf(archive.label().version()))
                    + "; restore it with that version or a later one.");
        }
    }

    private long openStore(DataFolder folder, Archive archive) throws IOException {
        if (!LuceneStore.isWhole(folder.records())) {
            throw archive.damaged("its index is not whole");
        }
        LuceneStore.beginEpoch(folder.records(), restamp);
        if (!restamp) {
            return 0;
        }
        try (RecordStore store = LuceneStore.open(folder.records(), clock)) {
            return Restamper.restampAll(store, pulse);
        }
    }

    private DataFolder.Lock lock(DataFolder folder) throws IOException {
        return folder.tryLock(DataFolder.OWNER_LOCK, false)
                .orElseThrow(() -> Refusal.failed("The data folder " + target.path()
                        + " is in use by another Sheaf process; restore into an empty folder, named with --data."));
    }

    private void requireEmpty() throws IOException {
        if (!Files.exists(target.restoringMark()) && !content(target.path()).isEmpty()) {
            throw notEmpty();
        }
    }

    private Refusal notEmpty() {
        return Refusal.failed(
                "The data folder " + target.path() + " is not empty; move it aside, or name an empty one with --data.");
    }

    /** Removes only what a restore writes, and keeps the mark. */
    private static void clear(DataFolder folder) throws IOException {
        for (Path entry : content(folder.path())) {
            if (String.valueOf(entry.getFileName())
                    .matches("records|sheaf\\.db(?:-wal|-shm|-journal)?|format-version(?:\\.new)?")) {
                OwnFiles.erase(entry);
            }
        }
    }

    private static List<Path> content(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !NOT_CONTENT.contains(String.valueOf(entry.getFileName())))
                    .toList();
        }
    }
}
