package org.sheaf.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Entities;

/**
 * Mends the faults in one element that have a single sensible reading. It never guesses at structure: tags that do not
 * match stay as they are. Inside CDATA it only drops illegal characters.
 */
final class Repairer {
    private static final Pattern REFERENCE =
            Pattern.compile("&(?:#0*([0-9]{1,10})|#[xX]0*(\\p{XDigit}{1,8})|([A-Za-z][A-Za-z0-9]{0,31}));");
    private static final Pattern DECLARATION =
            Pattern.compile("<\\?(?i:xml)\\s[^<>]*+>|<!DOCTYPE[^<>\\[]*+(?:\\[[^\\[\\]]*+]\\s*+)?>");
    private static final Pattern PREFIX = Pattern.compile("(?:^<|\\s)([A-Za-z_][\\w.-]{0,50}):[A-Za-z_]");
    private static final Set<String> PREDEFINED = Set.of("amp", "lt", "gt", "quot", "apos");
    private static final int MOST_PREFIXES = 100;
    private static final Map<String, String> USUAL_NAMESPACES = Map.of(
            "xsi", "http://www.w3.org/2001/XMLSchema-instance",
            "dc", "http://purl.org/dc/elements/1.1/",
            "dcterms", "http://purl.org/dc/terms/",
            "oai_dc", "http://www.openarchives.org/OAI/2.0/oai_dc/",
            "rdf", "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
            "xlink", "http://www.w3.org/1999/xlink");

    private final String text;
    private final Set<Repair> repairs;
    private final StringBuilder out;
    private final Matcher reference;
    private int position;

    private Repairer(String text, Set<Repair> repairs) {
        this.text = text;
        this.repairs = repairs;
        this.out = new StringBuilder(text.length() + 64);
        this.reference = REFERENCE.matcher(text);
    }

    /** Mends characters, references and stray declarations. */
    static byte[] repairText(byte[] utf8, Set<Repair> repairs) {
        String given = new String(utf8, UTF_8);
        String legal = XmlText.legal(given);
        if (!legal.equals(given)) {
            repairs.add(Repair.ILLEGAL_CHARACTER);
        }
        return new Repairer(legal, repairs).run().getBytes(UTF_8);
    }

    /** Declares on the root every prefix that is used. Declarations further in still take precedence. */
    static byte[] declarePrefixes(byte[] utf8) {
        Set<String> prefixes = new TreeSet<>();
        Markup markup = new Markup(ByteBuffer.wrap(utf8), 0, utf8.length);
        while (markup.next()) {
            Matcher prefix = PREFIX.matcher(markup.tag());
            while (prefixes.size() < MOST_PREFIXES && prefix.find()) {
                prefixes.add(prefix.group(1));
            }
        }
        String declarations = prefixes.stream()
                .filter(prefix -> !prefix.equals("xml") && !prefix.equals("xmlns"))
                .map(prefix -> " xmlns:" + prefix + "=\""
                        + USUAL_NAMESPACES.getOrDefault(prefix, "urn:undeclared:" + prefix) + "\"")
                .collect(joining());
        return NamespaceScope.NONE.enter(declarations).declareOn(utf8);
    }

    private String run() {
        while (position < text.length()) {
            char c = text.charAt(position);
            if (c == '&') {
                ampersand();
            } else if (c == '<') {
                lessThan();
            } else if (c == ']' && text.startsWith("]]>", position)) {
                replace(3, "]]&gt;", Repair.BARE_MARKUP);
            } else {
                out.append(c);
                position++;
            }
        }
        return out.toString();
    }

    private void lessThan() {
        char next = position + 1 < text.length() ? text.charAt(position + 1) : ' ';
        if (text.startsWith("<![CDATA[", position)) {
            copySection("<![CDATA[", "]]>");
        } else if (text.startsWith("<!--", position)) {
            copySection("<!--", "-->");
        } else if (next == '?' || next == '!') {
            instruction(next);
        } else if (next == '/' || next == '_' || Character.isUnicodeIdentifierStart(next)) {
            out.append('<');
            position++;
        } else {
            replace(1, "&lt;", Repair.BARE_MARKUP);
        }
    }

    private void instruction(char kind) {
        Matcher declaration = DECLARATION.matcher(text).region(position, text.length());
        if (declaration.lookingAt()) {
            replace(declaration.end() - position, "", Repair.INNER_DECLARATION);
        } else if (kind == '?') {
            copySection("<?", "?>");
        } else {
            replace(1, "&lt;", Repair.BARE_MARKUP);
        }
    }

    private void ampersand() {
        if (!reference.region(position, text.length()).lookingAt()) {
            replace(1, "&amp;", Repair.BARE_MARKUP);
            return;
        }
        String name = reference.group(3);
        int length = reference.end() - position;
        if (name == null) {
            characterReference(length);
        } else if (PREDEFINED.contains(name)) {
            copy(length);
        } else if (Entities.isNamedEntity(name)) {
            String references = Entities.getByName(name)
                    .codePoints()
                    .mapToObj(c -> "&#" + c + ";")
                    .collect(joining());
            replace(length, references, Repair.HTML_ENTITY);
        } else {
            replace(1, "&amp;", Repair.BARE_MARKUP);
        }
    }

    private void characterReference(int length) {
        int code = codePoint();
        if (XmlText.isLegal(code)) {
            if (text.charAt(position + 2) == 'X') {
                replace(length, "&#" + code + ";", Repair.HTML_ENTITY);
            } else {
                copy(length);
            }
            return;
        }
        boolean paired = code >= 0xD800
                && code <= 0xDBFF
                && reference.region(position + length, text.length()).lookingAt()
                && reference.group(3) == null
                && codePoint() >= 0xDC00
                && codePoint() <= 0xDFFF;
        XmlText.appendLegal(out, paired ? Character.toCodePoint((char) code, (char) codePoint()) : code);
        replace(paired ? reference.end() - position : length, "", Repair.ILLEGAL_CHARACTER);
    }

    private int codePoint() {
        long code = reference.group(1) != null
                ? Long.parseLong(reference.group(1))
                : Long.parseLong(reference.group(2), 16);
        return (int) Math.min(code, Integer.MAX_VALUE);
    }

    private void copySection(String opening, String terminator) {
        int end = text.indexOf(terminator, position + opening.length());
        copy((end < 0 ? text.length() : end + terminator.length()) - position);
    }

    private void copy(int length) {
        out.append(text, position, position + length);
        position += length;
    }

    private void replace(int length, String replacement, Repair repair) {
        out.append(replacement);
        position += length;
        repairs.add(repair);
    }
}
