package org.sheaf.xml;

/** Which characters XML 1.0 allows. */
public final class XmlText {
    private XmlText() {}

    public static boolean isLegal(int codePoint) {
        if (codePoint < 0x20) {
            return codePoint == '\t' || codePoint == '\n' || codePoint == '\r';
        }
        return codePoint < 0xD800
                || (codePoint >= 0xE000 && codePoint <= 0xFFFD)
                || (codePoint >= 0x10000 && codePoint <= 0x10FFFF);
    }

    /** The text without illegal characters. Those that separate words become a space. */
    public static String legal(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isLegal(text.charAt(i))) {
                StringBuilder kept = new StringBuilder(text.length());
                text.codePoints().forEach(c -> appendLegal(kept, c));
                return kept.toString();
            }
        }
        return text;
    }

    static void appendLegal(StringBuilder out, int codePoint) {
        if (isLegal(codePoint)) {
            out.appendCodePoint(codePoint);
        } else if (codePoint == 0x0B || codePoint == '\f') {
            out.append(' ');
        }
    }
}
