package org.sheaf.store.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;

/** Removes the differences that a searcher does not type: letter case, accents, ligatures, and the dots of ё. */
final class Folding {
    /** Accents and stress marks, Hebrew and Arabic vowel points, and invisible characters such as the soft hyphen. */
    private static final Pattern MARKS = Pattern.compile(
            "[\\u0300-\\u036F\\u0591-\\u05C7\\u064B-\\u0652\\u1AB0-\\u1AFF\\u1DC0-\\u1DFF\\uFE00-\\uFE2F\\p{Cf}\\s]");

    /** These are letters in their own right, though Unicode can spell each as another with a mark. */
    private static final String LETTERS = "йїў";

    private static final int LONGEST_ASCII_FORM = 4;

    private Folding() {}

    static String fold(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        if (isPlain(lower)) {
            return lower;
        }
        StringBuilder bare = new StringBuilder();
        Normalizer.normalize(word, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .forEach(letter -> {
                    String one = Character.toString(letter);
                    bare.append(LETTERS.contains(one) ? one : Normalizer.normalize(one, Normalizer.Form.NFD));
                });
        char[] letters = MARKS.matcher(bare).replaceAll("").replace('ς', 'σ').toCharArray();
        char[] ascii = new char[letters.length * LONGEST_ASCII_FORM];
        int length = ASCIIFoldingFilter.foldToASCII(letters, 0, ascii, 0, letters.length);
        return Normalizer.normalize(new String(ascii, 0, length), Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT);
    }

    private static boolean isPlain(String lower) {
        for (int i = 0; i < lower.length(); i++) {
            char letter = lower.charAt(i);
            if (letter > 'z' && (letter < 'а' || letter > 'я')) {
                return false;
            }
        }
        return true;
    }
}
