package org.sheaf.web.admin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import org.sheaf.xml.Markup;

/** Lays well-formed XML out one element to a line. Only white space between tags is changed. */
final class Indenter {
    private static final int DEEPEST = 20;

    private Indenter() {}

    static String indent(byte[] utf8) {
        StringBuilder out = new StringBuilder();
        Markup markup = new Markup(ByteBuffer.wrap(utf8), 0, utf8.length);
        int depth = 0;
        int position = 0;
        boolean afterStart = false;
        while (markup.next()) {
            String between = new String(utf8, position, markup.start() - position, UTF_8);
            depth -= markup.isEndTag() ? 1 : 0;
            boolean ownLine = position > 0 && between.isBlank() && !(afterStart && markup.isEndTag());
            out.append(ownLine ? "\n" + "  ".repeat(Math.max(0, Math.min(depth, DEEPEST))) : between);
            out.append(new String(utf8, markup.start(), markup.end() - markup.start(), UTF_8));
            afterStart = !markup.isEndTag() && !markup.isEmptyElement();
            depth += afterStart ? 1 : 0;
            position = markup.end();
        }
        return out.toString();
    }
}
