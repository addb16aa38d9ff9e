package org.sheaf.normalise;

import org.sheaf.dc.Property;
import org.sheaf.dc.Statement;

/** Cleans every value of what transport did to it, and drops those that come out empty. Letter case stays. */
final class TextRule implements Rule {
    /** Each pass peels one layer of escaping. Real values have two at most. */
    private static final int MOST_PASSES = 8;

    @Override
    public boolean appliesTo(Property property) {
        return true;
    }

    @Override
    public void apply(Statement statement, Output out) {
        String value = clean(statement.value());
        if (!value.isEmpty()) {
            out.add(statement.withValue(value));
        }
    }

    static Statement cleaned(Statement statement) {
        return statement.withValue(clean(statement.value()));
    }

    private static String clean(String given) {
        String text = given;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            String next = tidy(HtmlText.stripTags(HtmlText.decodeEntities(Mojibake.undo(text))));
            if (next.equals(text)) {
                return text;
            }
            text = next;
        }
        // Stopping half-way would leave a value that a second normalisation changes again.
        return given;
    }

    /** One space between words and none around them, no control characters, and composed letters. */
    private static String tidy(String text) {
        if (isTidy(text)) {
            return text;
        }
        StringBuilder out = new StringBuilder(text.length());
        boolean gap = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isSpace(c)) {
                gap = !out.isEmpty();
            } else if (!isNoise(c)) {
                if (gap) {
                    out.append(' ');
                }
                out.append(c);
                gap = false;
            }
        }
        return Composition.nfc(out.toString());
    }

    /** The usual case, told in one look: Latin or Cyrillic letters that are composed already, and single spaces. */
    private static boolean isTidy(String text) {
        char previous = ' ';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean plain = (c > ' ' && c < 0x7F)
                    || (c > 0xA0 && c < 0x300)
                    || (c >= 0x400 && c <= 0x481)
                    || (c >= 0x2010 && c <= 0x2027);
            if (!plain && (c != ' ' || previous == ' ')) {
                return false;
            }
            previous = c;
        }
        return previous != ' ';
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    /** The C1 controls stay: in a value they are punctuation from a misread code page, and still say where it was. */
    private static boolean isNoise(char c) {
        return c < ' ' || c == 0x7F || c == 0xFEFF || c >= 0xFFFE;
    }
}
