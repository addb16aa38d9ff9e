package org.sheaf.harvest.response;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sheaf.xml.Encoding;
import org.sheaf.xml.Fragment;
import org.sheaf.xml.MalformedXmlException;
import org.sheaf.xml.Markup;
import org.sheaf.xml.NamespaceScope;
import org.sheaf.xml.Repair;
import org.sheaf.xml.XmlParser;

/** One element of a response, as a range of its bytes. It may lack its end tag. */
final class Region {
    /** No identifier, token or name is longer, so a longer text is not even copied. */
    private static final int LONGEST_TEXT = 64 << 10;

    private static final Pattern ATTRIBUTE =
            Pattern.compile("\\s(?:[\\w.-]++:)?+([\\w.-]++)\\s*+=\\s*+[\"']([^\"']*+)");

    /** What all regions of one response share. */
    record Text(ByteBuffer bytes, Encoding encoding, XmlParser parser) {}

    private final Text text;
    private final String name;
    private final int start;
    private final int end;
    private final NamespaceScope scope;

    /** {@code start} is at the start tag, and {@code scope} is what is declared around it. */
    Region(Text text, String name, int start, int end, NamespaceScope scope) {
        this.text = text;
        this.name = name;
        this.start = start;
        this.end = end;
        this.scope = scope;
    }

    boolean is(String localName) {
        return name.equals(localName);
    }

    int length() {
        return end - start;
    }

    /** The outermost elements inside this one that have any of these names, in order. */
    List<Region> find(String... names) {
        Markup markup = markup();
        NamespaceScope inner = markup.next() ? scope.enter(markup.tag()) : scope;
        List<Region> found = new ArrayList<>(4);
        while (markup.next()) {
            for (String wanted : names) {
                if (markup.opens(wanted)) {
                    int from = markup.start();
                    found.add(new Region(text, wanted, from, markup.skipElement() ? markup.end() : end, inner));
                    break;
                }
            }
        }
        return found;
    }

    /** The trimmed text of the first element inside with this name, or the empty string. */
    String childText(String child, Set<Repair> repairs) {
        List<Region> found = find(child);
        return found.isEmpty() ? "" : found.get(0).text(repairs).orElse("");
    }

    /** The trimmed text, or nothing if it cannot be read. */
    Optional<String> text(Set<Repair> repairs) {
        Markup markup = markup();
        if (length() > LONGEST_TEXT || !markup.next()) {
            return Optional.empty();
        }
        int from = markup.end();
        int to = from;
        while (to < end && isPlain(text.bytes().get(to))) {
            to++;
        }
        if (markup.isEmptyElement()
                || (markup.next() && markup.start() == to && markup.end() == end && markup.closes(name))) {
            return Optional.of(new String(copy(from, to), US_ASCII).strip());
        }
        try {
            return Optional.of(
                    fragment().parse(text.parser(), repairs).root().text().strip());
        } catch (MalformedXmlException e) {
            return Optional.empty();
        }
    }

    /** The trimmed value of an attribute as it is written, or the empty string. */
    String attribute(String localName) {
        Markup markup = markup();
        if (markup.next() && markup.end() - start > name.length() + 2) {
            Matcher attribute = ATTRIBUTE.matcher(markup.tag());
            while (attribute.find()) {
                if (attribute.group(1).equals(localName)) {
                    return attribute.group(2).strip();
                }
            }
        }
        return "";
    }

    Fragment fragment() {
        return new Fragment(bytes(length()), scope, text.encoding());
    }

    Region detached() {
        return new Region(
                new Text(ByteBuffer.wrap(bytes(length())), text.encoding(), text.parser()), name, 0, length(), scope);
    }

    byte[] bytes(int most) {
        return copy(start, start + Math.min(most, length()));
    }

    /** The records after the first, if a comment or CDATA section left open made several look like one. */
    List<Region> swallowedRecords() {
        Markup markup = markup();
        markup.distrustSections();
        List<Integer> starts = new ArrayList<>();
        boolean afterRecord = false;
        int candidate = -1;
        while (markup.next()) {
            if (candidate >= 0 && markup.opens("header")) {
                starts.add(candidate);
            }
            candidate = afterRecord && markup.opens("record") ? markup.start() : -1;
            afterRecord = markup.closes("record");
        }
        starts.add(end);
        return IntStream.range(1, starts.size())
                .mapToObj(i -> new Region(text, name, starts.get(i - 1), starts.get(i), scope))
                .toList();
    }

    private Markup markup() {
        return new Markup(text.bytes(), start, end);
    }

    private byte[] copy(int from, int to) {
        byte[] bytes = new byte[to - from];
        text.bytes().get(from, bytes);
        return bytes;
    }

    private static boolean isPlain(byte b) {
        return b >= ' ' && b != '&' && b != '<';
    }
}
