package org.sheaf.xml;

import java.nio.ByteBuffer;

/**
 * How well some bytes read as UTF-8.
 *
 * @param sequences the valid characters of more than one byte
 * @param invalid the bytes that belong to no character
 */
record Utf8(int sequences, int invalid) {
    private static final long HIGH_BITS = 0x8080808080808080L;

    static Utf8 survey(ByteBuffer bytes) {
        int sequences = 0;
        int invalid = 0;
        int limit = bytes.limit();
        int i = 0;
        while (i < limit) {
            if (i + Long.BYTES <= limit && (bytes.getLong(i) & HIGH_BITS) == 0) {
                i += Long.BYTES;
            } else if (bytes.get(i) >= 0) {
                i++;
            } else {
                int length = sequenceAt(bytes, i);
                sequences += length > 0 ? 1 : 0;
                invalid += length > 0 ? 0 : 1;
                i += Math.max(1, length);
            }
        }
        return new Utf8(sequences, invalid);
    }

    /** The length of the character that starts here, or 0. The ranges are those of table 3-7 in Unicode. */
    private static int sequenceAt(ByteBuffer bytes, int index) {
        int lead = bytes.get(index) & 0xFF;
        int length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        if (lead < 0xC2 || lead > 0xF4 || index + length > bytes.limit()) {
            return 0;
        }
        int second = bytes.get(index + 1) & 0xFF;
        int lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
        int highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
        if (second < lowest || second > highest) {
            return 0;
        }
        for (int i = 2; i < length; i++) {
            if ((bytes.get(index + i) & 0xC0) != 0x80) {
                return 0;
            }
        }
        return length;
    }
}
