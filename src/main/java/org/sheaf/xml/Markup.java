package org.sheaf.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;

/**
 * Steps through the tags in the bytes of a document without parsing it, so it works on XML that is broken. It skips
 * comments, CDATA sections, processing instructions and a DOCTYPE. The encoding must keep ASCII as it is. A pass takes
 * time linear in the length. Not thread-safe.
 */
public final class Markup {
    private final ByteBuffer bytes;
    private final int limit;
    private boolean trustSections = true;
    private int position;
    private int start;
    private int localStart;
    private int nameEnd;
    private boolean closing;
    private boolean empty;

    /** Reads {@code bytes} from index {@code from} up to {@code limit}, and never moves its position. */
    public Markup(ByteBuffer bytes, int from, int limit) {
        this.bytes = bytes;
        this.position = from;
        this.limit = limit;
    }

    /** Moves to the next tag, and says whether there is one. */
    public boolean next() {
        while (true) {
            int open = indexOf('<', position);
            if (open + 2 >= limit) {
                position = limit;
                return false;
            }
            byte first = bytes.get(open + 1);
            if (first == '!' || first == '?') {
                position = trustSections ? endOfSection(open) : open + 2;
            } else if (readTag(open)) {
                return true;
            }
        }
    }

    /** Goes back or ahead, so that {@link #next} finds the first tag at or after this index. */
    public void seek(int index) {
        position = index;
    }

    /** From here on, sees tags inside comments and CDATA sections too, since one of those was left open. */
    public void distrustSections() {
        trustSections = false;
    }

    /** From a start tag, moves to the end tag of the same name that closes it, and says whether there is one. */
    public boolean skipElement() {
        int name = localStart;
        int length = nameEnd - localStart;
        int depth = empty ? 0 : 1;
        while (depth > 0 && next()) {
            if (!empty && hasName(name, length)) {
                depth += closing ? -1 : 1;
            }
        }
        return depth == 0;
    }

    /** Whether the tag has this local name, with any prefix. */
    public boolean is(String localName) {
        return nameEnd - localStart == localName.length() && startsWith(localStart, localName);
    }

    /** Whether this is a start tag or an empty-element tag with this local name. */
    public boolean opens(String localName) {
        return !closing && is(localName);
    }

    public boolean closes(String localName) {
        return closing && is(localName);
    }

    public boolean isEndTag() {
        return closing;
    }

    public boolean isEmptyElement() {
        return empty;
    }

    /** The index of the tag's {@code <}. */
    public int start() {
        return start;
    }

    /** The index after the tag's {@code >}. */
    public int end() {
        return position;
    }

    /** The whole tag, one character for each byte. */
    public String tag() {
        byte[] tag = new byte[position - start];
        bytes.get(start, tag);
        return new String(tag, ISO_8859_1);
    }

    private boolean readTag(int open) {
        boolean isEnd = bytes.get(open + 1) == '/';
        int name = isEnd ? open + 2 : open + 1;
        int local = name;
        int i = name;
        for (; i < limit && isNameByte(bytes.get(i)); i++) {
            if (bytes.get(i) == ':') {
                local = i + 1;
            }
        }
        int close = i == name ? name : endOfTag(i);
        if (i == name || close == limit || bytes.get(close) != '>') {
            position = close;
            return false;
        }
        start = open;
        localStart = local;
        nameEnd = i;
        closing = isEnd;
        empty = !isEnd && bytes.get(close - 1) == '/';
        position = close + 1;
        return true;
    }

    /** No tag holds a {@code <}, even between quotes, so one that is left open cannot swallow the next. */
    private int endOfTag(int from) {
        byte quote = 0;
        for (int i = from; i < limit; i++) {
            byte b = bytes.get(i);
            if (b == '<' || (b == '>' && quote == 0)) {
                return i;
            }
            if (b == quote) {
                quote = 0;
            } else if (quote == 0 && (b == '"' || b == '\'')) {
                quote = b;
            }
        }
        return limit;
    }

    private int endOfSection(int open) {
        if (startsWith(open, "<!--")) {
            return after("-->", open + 4);
        }
        if (startsWith(open, "<![CDATA[")) {
            return after("]]>", open + 9);
        }
        if (startsWith(open, "<!DOCTYPE")) {
            return endOfDoctype(open);
        }
        return startsWith(open, "<?") ? after("?>", open + 2) : open + 2;
    }

    private int endOfDoctype(int open) {
        int depth = 0;
        int i = open;
        while (i < limit) {
            byte b = bytes.get(i);
            if (b == '"' || b == '\'') {
                i = indexOf((char) b, i + 1) + 1;
            } else if (startsWith(i, "<!--")) {
                i = after("-->", i + 4);
            } else {
                i++;
                depth += b == '<' ? 1 : 0;
                if (b == '>' && --depth == 0) {
                    return i;
                }
            }
        }
        return limit;
    }

    private int after(String terminator, int from) {
        int i = indexOf(terminator.charAt(0), from);
        while (i < limit && !startsWith(i, terminator)) {
            i = indexOf(terminator.charAt(0), i + 1);
        }
        return Math.min(limit, i + terminator.length());
    }

    private int indexOf(char wanted, int from) {
        for (int i = from; i < limit; i++) {
            if (bytes.get(i) == wanted) {
                return i;
            }
        }
        return limit;
    }

    private boolean startsWith(int index, String ascii) {
        if (index + ascii.length() > limit) {
            return false;
        }
        for (int i = 0; i < ascii.length(); i++) {
            if (bytes.get(index + i) != ascii.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private boolean hasName(int name, int length) {
        if (nameEnd - localStart != length) {
            return false;
        }
        for (int i = 0; i < length; i++) {
            if (bytes.get(name + i) != bytes.get(localStart + i)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isNameByte(byte b) {
        return b < 0
                || (b >= 'a' && b <= 'z')
                || (b >= 'A' && b <= 'Z')
                || (b >= '-' && b <= ':' && b != '/')
                || b == '_';
    }
}
