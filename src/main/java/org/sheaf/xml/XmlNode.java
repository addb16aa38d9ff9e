package org.sheaf.xml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * An element of a parsed fragment. A namespace written with {@code https} is given with {@code http}, as every
 * vocabulary that Sheaf reads defines it. Not changed once the parser has returned it.
 */
public final class XmlNode {
    private final String namespace;
    private final String name;
    private final List<Attribute> attributes;
    private List<XmlNode> children = List.of();

    /** The text before the first child. */
    private String leading = "";

    /** The text between this element and its next sibling. */
    private String trailing = "";

    record Attribute(String namespace, String name, String value) {}

    XmlNode(String namespace, String name, List<Attribute> attributes) {
        this.namespace = namespace;
        this.name = name;
        this.attributes = attributes;
    }

    /** The namespace, or the empty string. */
    public String namespace() {
        return namespace;
    }

    /** The local name. */
    public String name() {
        return name;
    }

    public List<XmlNode> children() {
        return Collections.unmodifiableList(children);
    }

    /** The children with this local name, in any namespace. */
    public List<XmlNode> children(String localName) {
        List<XmlNode> found = new ArrayList<>(2);
        for (XmlNode child : children) {
            if (child.name.equals(localName)) {
                found.add(child);
            }
        }
        return found;
    }

    public Optional<XmlNode> child(String localName) {
        for (XmlNode child : children) {
            if (child.name.equals(localName)) {
                return Optional.of(child);
            }
        }
        return Optional.empty();
    }

    /** The trimmed text of the first child with this local name, or the empty string. */
    public String childText(String localName) {
        return child(localName).map(child -> child.text().strip()).orElse("");
    }

    /** The trimmed value of the attribute without a namespace, or the empty string. */
    public String attribute(String localName) {
        return attribute("", localName);
    }

    /** The trimmed value of the attribute, or the empty string. */
    public String attribute(String attributeNamespace, String localName) {
        for (Attribute attribute : attributes) {
            if (attribute.name.equals(localName) && attribute.namespace.equals(attributeNamespace)) {
                return attribute.value.strip();
            }
        }
        return "";
    }

    /** All the text inside, in document order. */
    public String text() {
        return text(child -> false);
    }

    /** All the text inside, with a space on each side of the descendants that are {@code setApart}. */
    public String text(Predicate<XmlNode> setApart) {
        if (children.isEmpty()) {
            return leading;
        }
        StringBuilder all = new StringBuilder();
        collectText(all, setApart);
        return all.toString();
    }

    private void collectText(StringBuilder all, Predicate<XmlNode> setApart) {
        all.append(leading);
        for (XmlNode child : children) {
            String gap = setApart.test(child) ? " " : "";
            child.collectText(all.append(gap), setApart);
            all.append(gap).append(child.trailing);
        }
    }

    void add(XmlNode child) {
        if (children.isEmpty()) {
            children = new ArrayList<>();
        }
        children.add(child);
    }

    /** Sets the text that follows the last child added, or that opens the element. */
    void setCurrentText(String text) {
        if (children.isEmpty()) {
            leading = text;
        } else {
            children.get(children.size() - 1).trailing = text;
        }
    }
}
