package org.sheaf.normalise;

import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Entities;

/** Removes the HTML that repositories leave in text, and nothing that only looks like it. */
final class HtmlText {
    private static final Pattern ENTITY =
            Pattern.compile("&(?:#([0-9]{1,7})|#[xX](\\p{XDigit}{1,6})|([A-Za-z][A-Za-z0-9]{1,31}));");

    /** Attributes must have values, which keeps {@code a<b and c>d} from being a tag. */
    private static final Pattern TAG = Pattern.compile("<(/?)((?:[a-z]{1,4}:)?[A-Za-z][A-Za-z0-9-]{0,15})"
            + "(?:\\s++[A-Za-z][\\w:.-]{0,40}+\\s*+=\\s*+(?:\"[^\"<]*+\"|'[^'<]*+'|[^\\s\"'<>]++)){0,30}+\\s*+(/?)>");

    /** Without its tags, ten to the power of three would be 103. */
    private static final Pattern POWER =
            Pattern.compile("(?i)(?<=\\d)<(?:jats:)?sup>([-+−–]?\\d{1,9})</(?:jats:)?sup>");

    private static final Set<String> BLOCKS = Set.of(
            "p",
            "br",
            "div",
            "li",
            "ul",
            "ol",
            "dl",
            "dt",
            "dd",
            "h1",
            "h2",
            "h3",
            "h4",
            "h5",
            "h6",
            "hr",
            "table",
            "thead",
            "tbody",
            "tr",
            "td",
            "th",
            "blockquote",
            "pre",
            "center",
            "img",
            "jats:p",
            "jats:sec",
            "jats:title",
            "o:p");
    private static final Set<String> INLINE = Set.of(
            "a",
            "b",
            "i",
            "u",
            "s",
            "em",
            "strong",
            "span",
            "font",
            "sub",
            "sup",
            "small",
            "big",
            "tt",
            "cite",
            "code",
            "abbr",
            "strike",
            "italic",
            "bold",
            "jats:italic",
            "jats:bold",
            "jats:sub",
            "jats:sup",
            "jats:sc");

    /** These mean something without an end tag. */
    private static final Set<String> UNPAIRED = Set.of("br", "hr", "img");

    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private HtmlText() {}

    /** Decodes only entities that end in a semicolon, so that {@code ?a=1&copy=2} stays. */
    static String decodeEntities(String text) {
        if (text.indexOf('&') < 0) {
            return text;
        }
        return ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(decode(entity)));
    }

    /**
     * Strips the tags of known elements if the text is HTML: it has an end tag, an attribute, a line break, or begins
     * with a paragraph. Even then an inline tag goes only with its end tag, since {@code <b>} is also an average.
     */
    static String stripTags(String text) {
        if (text.indexOf('<') < 0) {
            return text;
        }
        return strip(POWER.matcher(text).replaceAll(power -> raised(power.group(1))));
    }

    private static String raised(String number) {
        StringBuilder raised = new StringBuilder();
        number.chars().forEach(c -> raised.append("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻".charAt("0123456789+-−–".indexOf(c))));
        return raised.toString();
    }

    private static String strip(String text) {
        Set<String> opened = new HashSet<>();
        Set<String> real = new HashSet<>();
        Matcher tag = TAG.matcher(text);
        while (tag.find()) {
            String name = name(tag);
            boolean closing = !tag.group(1).isEmpty();
            if (!closing) {
                opened.add(name);
            }
            boolean evident = closing
                    || UNPAIRED.contains(name)
                    || !tag.group(3).isEmpty()
                    || tag.group().contains("=\"");
            boolean paragraph = name.equals("p") && startsSentence(text, tag);
            if ((BLOCKS.contains(name) || INLINE.contains(name)) && (evident || paragraph)) {
                real.add(name);
            }
        }
        if (real.contains("ul") || real.contains("ol")) {
            real.add("li");
        }
        real.removeIf(name -> INLINE.contains(name) && !opened.contains(name));
        return tag.replaceAll(found -> !real.contains(name(found)) ? "$0" : BLOCKS.contains(name(found)) ? " " : "");
    }

    private static boolean startsSentence(String text, MatchResult tag) {
        boolean afterSentence =
                tag.start() == 0 || text.startsWith(".", tag.start() - 1) || text.startsWith(". ", tag.start() - 2);
        int next = text.startsWith(" ", tag.end()) ? tag.end() + 1 : tag.end();
        return afterSentence && next < text.length() && Character.isUpperCase(text.charAt(next));
    }

    private static String name(MatchResult tag) {
        return tag.group(2).toLowerCase(Locale.ROOT);
    }

    private static String decode(MatchResult entity) {
        String name = entity.group(3);
        if (name != null) {
            return Entities.isNamedEntity(name) ? Entities.getByName(name) : entity.group();
        }
        int code = entity.group(1) != null ? Integer.parseInt(entity.group(1)) : Integer.parseInt(entity.group(2), 16);
        if (code >= 0x80 && code <= 0x9F) {
            // HTML reads these as windows-1252.
            String meant = new String(new byte[] {(byte) code}, WINDOWS);
            return meant.charAt(0) == 0xFFFD ? entity.group() : meant;
        }
        boolean character = code > 0 && code <= Character.MAX_CODE_POINT && (code < 0xD800 || code > 0xDFFF);
        return character ? Character.toString(code) : entity.group();
    }
}
