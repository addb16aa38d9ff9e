package org.sheaf.provider;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.sheaf.oai.Verb;
import org.sheaf.store.Selection;

/**
 * A place in a list, with all that it takes to go on from there. Aggregators keep tokens, so this encoding must be read
 * for ever; a new one gets a new version byte.
 *
 * @param prefix empty in a list of sets
 * @param lastSequence the last record sent
 * @param lastSet the last set sent, or the empty string
 * @param cursor how many entries have been sent
 * @param size how many the list had when it was last measured
 */
record ResumptionToken(
        Verb verb,
        long epoch,
        String prefix,
        Selection selection,
        long lastSequence,
        String lastSet,
        long cursor,
        long size) {
    private static final int VERSION = 1;
    private static final List<Verb> VERBS = List.of(Verb.LIST_RECORDS, Verb.LIST_IDENTIFIERS, Verb.LIST_SETS);
    private static final long MOST_ENTRIES = Long.MAX_VALUE / 4;

    /** The place before the first entry. */
    static ResumptionToken start(Verb verb, long epoch, String prefix, Selection selection, long size) {
        return new ResumptionToken(verb, epoch, prefix, selection, 0, "", 0, size);
    }

    /** The place after a page. Entries come and go during a walk, so the size is corrected as the walk shows it. */
    ResumptionToken after(int sent, boolean more, long sequence, String set) {
        long total = cursor + sent;
        return new ResumptionToken(
                verb, epoch, prefix, selection, sequence, set, total, more ? Math.max(size, total + 1) : total);
    }

    /** URL-safe Base64, with a checksum so that a garbled token is refused and not misread. */
    String encode() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeByte(VERSION);
            out.writeByte(VERBS.indexOf(verb));
            out.writeLong(epoch);
            out.writeUTF(prefix);
            writeTime(out, selection.from());
            writeTime(out, selection.until());
            out.writeUTF(requireNonNullElse(selection.set(), ""));
            out.writeLong(lastSequence);
            out.writeUTF(lastSet);
            out.writeLong(cursor);
            out.writeLong(size);
            out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.toByteArray());
    }

    /** Gives nothing for any text that {@link #encode} would not write. */
    static Optional<ResumptionToken> decode(String text) {
        try (DataInputStream in = new DataInputStream(
                new ByteArrayInputStream(Base64.getUrlDecoder().decode(text)))) {
            in.readByte();
            int verb = in.readUnsignedByte();
            long epoch = in.readLong();
            String prefix = in.readUTF();
            Instant from = readTime(in);
            Instant until = readTime(in);
            String set = in.readUTF();
            ResumptionToken token = new ResumptionToken(
                    VERBS.get(verb % VERBS.size()),
                    epoch,
                    prefix,
                    new Selection(from, until, set.isEmpty() ? null : set),
                    in.readLong(),
                    in.readUTF(),
                    in.readLong(),
                    in.readLong());
            return Optional.of(token)
                    .filter(read -> read.isPossible() && read.encode().equals(text));
        } catch (IOException | IllegalArgumentException | DateTimeException garbled) {
            return Optional.empty();
        }
    }

    private boolean isPossible() {
        return lastSequence >= 0 && cursor >= 0 && cursor < MOST_ENTRIES && size >= 0 && size < MOST_ENTRIES;
    }

    private static void writeTime(DataOutput out, @Nullable Instant time) throws IOException {
        out.writeBoolean(time != null);
        if (time != null) {
            out.writeLong(time.getEpochSecond());
        }
    }

    private static @Nullable Instant readTime(DataInput in) throws IOException {
        return in.readBoolean() ? Instant.ofEpochSecond(in.readLong()) : null;
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
