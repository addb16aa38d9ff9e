package org.sheaf.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The namespace declarations in force around an element, kept as written so that it can be cut out of its document. */
public final class NamespaceScope {
    public static final NamespaceScope NONE = new NamespaceScope(Map.of());

    /** Each is copied into every record, so a hostile envelope must not be able to multiply them. */
    private static final int MOST_DECLARATIONS = 100;

    private static final int LONGEST_DECLARATION = 600;

    /** Matches every attribute, so that text inside a value is never taken for a declaration. */
    private static final Pattern ATTRIBUTE = Pattern.compile("\\s([^\\s=\"']++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')");

    /** From the attribute's name to its quoted value. */
    private final Map<String, String> declarations;

    private NamespaceScope(Map<String, String> declarations) {
        this.declarations = declarations;
    }

    /** The scope inside the element that has this start tag. */
    public NamespaceScope enter(String startTag) {
        if (!startTag.contains("xmlns")) {
            return this;
        }
        Map<String, String> inner = new TreeMap<>(declarations);
        Matcher attribute = ATTRIBUTE.matcher(startTag);
        while (attribute.find()) {
            String name = attribute.group(1);
            boolean fits = attribute.end() - attribute.start() <= LONGEST_DECLARATION
                    && (inner.size() < MOST_DECLARATIONS || inner.containsKey(name));
            if (fits && (name.equals("xmlns") || name.startsWith("xmlns:"))) {
                inner.put(name, attribute.group(2));
            }
        }
        return new NamespaceScope(inner);
    }

    /** The element with the declarations that its own start tag lacks added to it. */
    byte[] declareOn(byte[] element) {
        Markup markup = new Markup(ByteBuffer.wrap(element), 0, element.length);
        if (declarations.isEmpty() || !markup.next()) {
            return element;
        }
        Set<String> own = ATTRIBUTE
                .matcher(markup.tag())
                .results()
                .map(attribute -> attribute.group(1))
                .collect(Collectors.toSet());
        StringBuilder missing = new StringBuilder();
        declarations.forEach((name, value) -> {
            if (!own.contains(name)) {
                missing.append(' ').append(name).append('=').append(value);
            }
        });
        byte[] added = missing.toString().getBytes(ISO_8859_1);
        int cut = markup.end() - (markup.isEmptyElement() ? 2 : 1);
        return ByteBuffer.allocate(element.length + added.length)
                .put(element, 0, cut)
                .put(added)
                .put(element, cut, element.length - cut)
                .array();
    }
}
