package org.sheaf.drills;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.sheaf.common.Lines;

/** A tmpfs on a folder of the drill's own. Closing unmounts it. */
final class SmallDisk implements AutoCloseable {
    private final Path folder;
    private final Thread onExit = new Thread(() -> {
        Drill.killChildren();
        unmount();
    });

    private SmallDisk(Path folder) {
        this.folder = folder;
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    /** Gives nothing, and says why, where this user may not mount one. */
    static Optional<SmallDisk> mount(int megabytes) throws IOException {
        if (!System.getProperty("user.name").equals("root")) {
            Drill.say("skip  full disk: only root can mount the tmpfs that it needs");
            return Optional.empty();
        }
        Path folder = Files.createTempDirectory(Drill.WORK, "disk");
        Optional<String> refusal =
                execute("mount", "-t", "tmpfs", "-o", "size=" + megabytes + "m", "tmpfs", folder.toString());
        refusal.ifPresent(why -> Drill.say("skip  full disk: no tmpfs could be mounted (%s)", why));
        return refusal.isPresent() ? Optional.empty() : Optional.of(new SmallDisk(folder));
    }

    Path data() {
        return folder.resolve("data");
    }

    /** Takes up all the space but this many bytes. */
    void fill(long left) throws IOException {
        byte[] block = new byte[4096];
        try (OutputStream out = Files.newOutputStream(filler(), StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            while (folder.toFile().getUsableSpace() > left) {
                out.write(block);
            }
        } catch (IOException e) {
            if (folder.toFile().getUsableSpace() > left) {
                throw e;
            }
        }
    }

    void free() throws IOException {
        Files.delete(filler());
    }

    @Override
    public void close() {
        unmount();
        Runtime.getRuntime().removeShutdownHook(onExit);
    }

    private Path filler() {
        return folder.resolve("filler");
    }

    private void unmount() {
        execute("umount", folder.toString()).ifPresent(why -> Drill.say("%s is still mounted (%s)", folder, why));
    }

    /** Gives the command's complaint if it fails. */
    private static Optional<String> execute(String... command) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String said = new String(process.getInputStream().readAllBytes(), UTF_8);
            return process.onExit().join().exitValue() == 0 ? Optional.empty() : Optional.of(Lines.brief(said, 200));
        } catch (IOException e) {
            return Optional.of(e.toString());
        }
    }
}
