package org.sheaf.normalise;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** Undoes UTF-8 that was read as Latin-1 or windows-1252, where the whole value goes back without loss. */
final class Mojibake {
    /** What windows-1252 has at 0x80 to 0x9F. */
    private static final String WINDOWS = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

    /** What a final Ã and the mark after it, as in {@code AMANHÃ…}, would become. */
    private static final String FROM_CLOSING_MARK = "ÅÖ×îÙÔÒû";

    private Mojibake() {}

    static String undo(String text) {
        if (!hasSuspectPair(text)) {
            return text;
        }
        byte[] bytes = new byte[text.length()];
        for (int i = 0; i < bytes.length; i++) {
            int b = byteOf(text.charAt(i));
            if (b < 0) {
                return text;
            }
            bytes[i] = (byte) b;
        }
        String decoded = new String(bytes, UTF_8);
        return Arrays.equals(decoded.getBytes(UTF_8), bytes) && isPlausible(decoded) ? decoded : text;
    }

    private static boolean hasSuspectPair(String text) {
        for (int i = 0; i + 1 < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= 0xC2 && c <= 0xF4 && text.charAt(i + 1) >= 0x80) {
                return true;
            }
        }
        return false;
    }

    private static int byteOf(char c) {
        int index = c <= 0xFF ? -1 : WINDOWS.indexOf(c);
        return c <= 0xFF ? c : index < 0 ? -1 : 0x80 + index;
    }

    /**
     * An accented letter before a quote, as in {@code CAFÉ”} or {@code groß“}, is valid UTF-8 by chance. It then gives
     * a lone letter of an unlikely script, stuck to the end of a Latin word. So is {@code Å²} or {@code 2×½}, which
     * gives a letter with none beside it; only a Greek or Cyrillic one is likely there.
     */
    private static boolean isPlausible(String decoded) {
        boolean likely = false;
        for (int i = 0; i < decoded.length(); i++) {
            char c = decoded.charAt(i);
            char before = i == 0 ? ' ' : decoded.charAt(i - 1);
            char after = i + 1 == decoded.length() ? ' ' : decoded.charAt(i + 1);
            boolean common = c <= 0xFF || (c >= 0x2000 && c <= 0x22FF);
            boolean endsWord = before < 0x80 && Character.isLetter(before) && !Character.isLetter(after);
            boolean fitsWord = c <= 0x17F && (Character.isLowerCase(before) || Character.isUpperCase(c));
            boolean alone = !Character.isLetter(before) && !Character.isLetter(after);
            boolean chance = (alone && c > 0xFF && c < 0x800 && (c < 0x370 || c > 0x45F))
                    || (endsWord && Character.isUpperCase(before) && FROM_CLOSING_MARK.indexOf(c) >= 0);
            likely |= c >= 0x80 && !chance && (common || !endsWord || fitsWord);
        }
        return likely;
    }
}
