package org.sheaf.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.concurrent.Callable;
import org.sheaf.app.DataFolder;
import org.sheaf.backup.Archive;
import org.sheaf.backup.Label;
import org.sheaf.backup.OwnFiles;
import org.sheaf.common.Lines;
import org.sheaf.common.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sheaf backup}. The file is written under another name and read back before it takes its own. */
@Command(name = "backup", description = "Write all the data to one file, while serving and harvesting go on.")
final class BackupCommand implements Callable<Integer> {
    private static final int BUFFER = 64 << 10;

    record Saved(String file, long bytes, Instant taken, long entries) {}

    @Parameters(paramLabel = "FILE", description = "The file to write. It holds credentials.")
    Path file = Path.of("");

    @Option(names = "--force", description = "Replace the file if it exists.")
    boolean force;

    private final Invocation invocation;

    BackupCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        invocation.folder().requireData();
        Path target = file.toAbsolutePath();
        try {
            checkTarget(target);
            Label label = save(target);
            return invocation.print(
                    new Saved(target.toString(), Files.size(target), label.taken(), label.entries()),
                    saved -> "Saved " + Lines.count(saved.entries(), "record") + ", counting deletions, in "
                            + saved.file() + " (" + Lines.count(saved.bytes(), "byte") + ").");
        } catch (FileAlreadyExistsException e) {
            throw Refusal.failed(
                    "The file " + target + " already exists; choose another name, or replace it with --force.");
        } catch (IOException e) {
            throw Refusal.failed("The backup " + target + " cannot be written (" + Lines.cause(e)
                    + "); check the permissions and the free space there.");
        }
    }

    private void checkTarget(Path target) throws IOException {
        if (!Files.isDirectory(OwnFiles.parent(target))) {
            throw Refusal.invalid(
                    "There is no folder " + OwnFiles.parent(target) + "; make it, or name a file in another.");
        }
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw Refusal.invalid("The path " + target + " is a folder or a device; name a file.");
        }
        if (OwnFiles.parent(target)
                .toRealPath()
                .startsWith(invocation.folder().path().toRealPath())) {
            throw Refusal.invalid("A backup inside the data folder would be lost with it; name a file elsewhere.");
        }
        if (!force && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            throw new FileAlreadyExistsException(target.toString());
        }
    }

    private Label save(Path target) throws IOException {
        Runnable pulse =
                invocation.signals().pulse("The backup was interrupted and no file was written; run it again.");
        Path folder = OwnFiles.parent(target);
        Path draft = Files.createTempFile(folder, ".sheaf-backup-", ".part");
        try {
            download(draft, pulse);
            try (Archive archive = Archive.open(draft, DataFolder.FORMAT)) {
                archive.verify(pulse);
                if (force) {
                    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
                } else {
                    OwnFiles.claim(draft, target);
                }
                OwnFiles.sync(folder);
                return archive.label();
            }
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private void download(Path draft, Runnable pulse) throws IOException {
        try (Connection connection = invocation.connect();
                FileChannel out = FileChannel.open(draft, StandardOpenOption.WRITE);
                InputStream in = connection.api().stream("POST", "/api/backup", null)) {
            byte[] buffer = new byte[BUFFER];
            for (int read = fill(in, buffer); read > 0; read = fill(in, buffer)) {
                pulse.run();
                ByteBuffer bytes = ByteBuffer.wrap(buffer, 0, read);
                while (bytes.hasRemaining()) {
                    out.write(bytes);
                }
            }
            out.force(true);
        }
    }

    private static int fill(InputStream in, byte[] buffer) {
        try {
            return in.readNBytes(buffer, 0, buffer.length);
        } catch (IOException e) {
            throw Refusal.failed(
                    "The server broke off the backup (" + Lines.cause(e) + "), so no file was written; run it again.");
        }
    }
}
