package org.sheaf.harvest;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.slf4j.LoggerFactory;

/** A file that holds a little disk space, to be given up so that a run can still record that the disk is full. */
public final class DiskReserve {
    private static final int BYTES = 2 << 20;

    private final Path file;

    public DiskReserve(Path file) {
        this.file = file;
    }

    /** Fails if even this much cannot be written. */
    synchronized void ensure() {
        try {
            if (!Files.exists(file) || Files.size(file) < BYTES) {
                byte[] incompressible = new byte[BYTES];
                new SplittableRandom().nextBytes(incompressible);
                Files.write(file, incompressible);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    synchronized void release() {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            LoggerFactory.getLogger(DiskReserve.class).debug("Cannot give up {}", file, e);
        }
    }
}
