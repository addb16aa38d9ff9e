package org.sheaf.backup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.sheaf.common.Json;
import org.sheaf.common.Lines;
import org.sheaf.common.Refusal;

/**
 * A backup file, for reading. It is a ZIP of a {@link Label}, the files of a data folder, and last the list of all those.
 * Whatever is wrong with it is a {@link Refusal}; an {@link IOException} is a failure to write.
 */
public final class Archive implements Closeable {
    static final String LABEL = "sheaf-backup.json";
    static final String CONTENTS = "contents.json";
    static final String DATABASE = "sheaf.db";
    static final String RECORDS = "records/";
    static final int BUFFER = 64 << 10;

    /** No part of such a path can be empty or begin with a dot, so none leads out of the folder. */
    private static final Pattern DATA = Pattern.compile("sheaf\\.db|records(?:/\\w[\\w.-]{0,200}){1,2}");

    private static final int LARGEST_JSON = 4 << 20;
    private static final int ZIP_HEADER = 30;

    private final Path file;
    private final ZipFile zip;
    private final Label label;
    private final List<ZipEntry> data;

    private Archive(Path file, ZipFile zip, int newestFormat) {
        this.file = file;
        this.zip = zip;
        // A newer format may have another label and other entries, so it is told first.
        int format = json(LABEL, JsonNode.class).path("format").asInt();
        if (format > newestFormat) {
            throw Refusal.failed("The backup " + file + " has format " + format + ", newer than format " + newestFormat
                    + " that this Sheaf reads; upgrade Sheaf.");
        }
        if (format < 1) {
            throw damaged("it names no format");
        }
        label = json(LABEL, Label.class);
        List<String> names = zip.stream()
                .map(ZipEntry::getName)
                .filter(name -> !name.equals(CONTENTS))
                .toList();
        if (!names.equals(Arrays.asList(json(CONTENTS, String[].class)))
                || Set.copyOf(names).size() < names.size()
                || !names.contains(DATABASE)) {
            throw damaged("its entries are not those that it should have");
        }
        data = names.stream()
                .filter(name -> !name.equals(LABEL))
                .map(zip::getEntry)
                .toList();
        for (ZipEntry entry : data) {
            if (!DATA.matcher(entry.getName()).matches()) {
                throw damaged("the entry " + Lines.quote(entry.getName()) + " has no place in a data folder");
            }
        }
    }

    public static Archive open(Path file, int newestFormat) throws IOException {
        checkBeginning(file);
        ZipFile zip;
        try {
            zip = new ZipFile(file.toFile());
        } catch (IOException e) {
            throw damaged(file, "its end is missing or unreadable");
        }
        try {
            return new Archive(file, zip, newestFormat);
        } catch (RuntimeException e) {
            zip.close();
            throw e instanceof Refusal ? e : damaged(file, Lines.cause(e));
        }
    }

    public Label label() {
        return label;
    }

    /** The bytes that it takes once unpacked. */
    public long size() {
        return data.stream().mapToLong(ZipEntry::getSize).sum();
    }

    /** Reads all of it against its checksums. {@code pulse} runs often, and may throw to give up. */
    public void verify(Runnable pulse) throws IOException {
        for (ZipEntry entry : data) {
            copy(entry, OutputStream.nullOutputStream(), pulse);
        }
    }

    /** Verifies it while writing it into a folder, owner-only and durably. */
    public void unpack(Path folder, Runnable pulse) throws IOException {
        for (ZipEntry entry : data) {
            Path target = folder.resolve(entry.getName());
            OwnFiles.createFolders(OwnFiles.parent(target));
            try (FileChannel channel = FileChannel.open(OwnFiles.create(target), StandardOpenOption.WRITE)) {
                copy(entry, Channels.newOutputStream(channel), pulse);
                channel.force(true);
            }
        }
    }

    public Refusal damaged(String how) {
        return damaged(file, how);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static Refusal damaged(Path file, String how) {
        return Refusal.failed("The backup " + file + " is cut short or damaged (" + how
                + "); use another copy of it, or another backup.");
    }

    /** The first entry's name tells a backup that has lost its end from a file that never was one. */
    private static void checkBeginning(Path file) {
        if (!Files.isRegularFile(file)) {
            throw Refusal.failed("There is no file " + file + "; name one that \"sheaf backup\" wrote.");
        }
        String beginning;
        try (InputStream in = Files.newInputStream(file)) {
            beginning = new String(in.readNBytes(ZIP_HEADER + LABEL.length()), ISO_8859_1);
        } catch (IOException e) {
            throw Refusal.failed(
                    "The file " + file + " cannot be read (" + Lines.cause(e) + "); check its permissions.");
        }
        if (!beginning.startsWith("PK") || !beginning.endsWith(LABEL)) {
            throw Refusal.failed("The file " + file + " is not a Sheaf backup; name one that \"sheaf backup\" wrote.");
        }
    }

    private <T> T json(String name, Class<T> type) {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null || entry.getSize() > LARGEST_JSON) {
            throw damaged(name + " is missing or too large");
        }
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            copy(entry, bytes, () -> {});
            return Json.read(bytes.toString(UTF_8), type);
        } catch (IOException | UncheckedIOException e) {
            throw damaged(name + " cannot be read");
        }
    }

    /** Never writes more than the entry declares, whatever it inflates to. */
    private void copy(ZipEntry entry, OutputStream out, Runnable pulse) throws IOException {
        CRC32 checksum = new CRC32();
        byte[] buffer = new byte[BUFFER];
        long left = entry.getSize();
        try (InputStream in = zip.getInputStream(entry)) {
            for (int read = fill(in, buffer, entry); read > 0; read = fill(in, buffer, entry)) {
                pulse.run();
                left -= read;
                if (left < 0) {
                    break;
                }
                checksum.update(buffer, 0, read);
                out.write(buffer, 0, read);
            }
        }
        if (left != 0 || checksum.getValue() != entry.getCrc()) {
            throw damaged(entry.getName() + " does not match its checksum");
        }
    }

    private int fill(InputStream in, byte[] buffer, ZipEntry entry) {
        try {
            return in.readNBytes(buffer, 0, buffer.length);
        } catch (IOException e) {
            throw damaged(entry.getName() + " cannot be unpacked");
        }
    }
}
