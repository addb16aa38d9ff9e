package org.sheaf.xml;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Tells the usual one-byte encodings apart by how their letters fall in words. */
final class LegacyText {
    static final Charset WESTERN = Charset.forName("windows-1252");
    static final Charset CYRILLIC = Charset.forName("windows-1251");
    static final Charset KOI8 = Charset.forName("KOI8-R");

    /** Accented letters sit beside ASCII ones; Cyrillic letters make whole words. */
    private int besideAscii;

    private int inHighWords;

    /** Small letters are the upper half of the letters in windows-1251, and the lower half in KOI8-R. */
    private int lowThenUpper;

    private int upperThenLow;

    LegacyText(byte[] bytes) {
        int i = 0;
        while (i < bytes.length) {
            int start = i;
            while (i < bytes.length && (isHighLetter(bytes[i]) || isAsciiLetter(bytes[i]))) {
                i++;
            }
            weigh(bytes, start, i);
            i++;
        }
    }

    /** The encoding to read in, given the one declared if any. Only plain evidence overrules a declaration. */
    Charset encoding(@Nullable Charset declared) {
        boolean cyrillic = inHighWords > besideAscii;
        if (declared == null || declared.equals(WESTERN)) {
            return !cyrillic ? WESTERN : upperThenLow > lowThenUpper ? KOI8 : CYRILLIC;
        }
        boolean declaredCyrillic = declared.equals(CYRILLIC) || declared.equals(KOI8);
        if (declaredCyrillic && inHighWords == 0 && besideAscii > 1) {
            return WESTERN;
        }
        if (declared.equals(KOI8) && lowThenUpper > 2 * upperThenLow) {
            return CYRILLIC;
        }
        return declared.equals(CYRILLIC) && upperThenLow > 2 * lowThenUpper + 1 ? KOI8 : declared;
    }

    private void weigh(byte[] bytes, int start, int end) {
        int high = 0;
        for (int i = start; i < end; i++) {
            high += isHighLetter(bytes[i]) ? 1 : 0;
        }
        if (high < end - start) {
            besideAscii += high;
        } else if (high >= 3) {
            inHighWords += high;
            boolean firstUpper = (bytes[start] & 0xFF) >= 0xE0;
            boolean secondUpper = (bytes[start + 1] & 0xFF) >= 0xE0;
            lowThenUpper += !firstUpper && secondUpper ? 1 : 0;
            upperThenLow += firstUpper && !secondUpper ? 1 : 0;
        }
    }

    private static boolean isHighLetter(byte b) {
        return (b & 0xFF) >= 0xC0;
    }

    private static boolean isAsciiLetter(byte b) {
        return (b >= 'a' && b <= 'z') || (b >= 'A' && b <= 'Z');
    }
}
