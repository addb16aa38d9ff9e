package org.sheaf.normalise;

import java.text.Normalizer;

/** Unicode normal form C. */
final class Composition {
    /** Unicode's stream-safe limit. Sorting a longer run of marks takes quadratic time, and no language has one. */
    private static final int MOST_MARKS = 30;

    private Composition() {}

    static String nfc(String text) {
        int marks = 0;
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            int type = Character.getType(c);
            marks = type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK ? marks + 1 : 0;
            if (marks > MOST_MARKS) {
                return text;
            }
            i += Character.charCount(c);
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }
}
