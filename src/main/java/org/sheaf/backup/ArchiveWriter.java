package org.sheaf.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.sheaf.common.Json;

/** Writes an {@link Archive}. Unless {@link #finish} is reached, what was written is refused as incomplete. */
final class ArchiveWriter implements Closeable {
    private final Zip zip;
    private final List<String> names = new ArrayList<>();

    private static final class Zip extends ZipOutputStream {
        Zip(OutputStream out) {
            super(out);
            setLevel(Deflater.BEST_SPEED);
            buf = new byte[Archive.BUFFER];
        }

        /** Closing would also write the ZIP's directory, and make a broken-off file look whole. */
        void release() {
            def.end();
        }
    }

    ArchiveWriter(OutputStream out) {
        zip = new Zip(out);
    }

    OutputStream next(String name) throws IOException {
        names.add(name);
        zip.putNextEntry(new ZipEntry(name));
        return zip;
    }

    void finish() throws IOException {
        zip.putNextEntry(new ZipEntry(Archive.CONTENTS));
        zip.write(Json.write(names).getBytes(UTF_8));
        zip.close();
    }

    @Override
    public void close() {
        zip.release();
    }
}
