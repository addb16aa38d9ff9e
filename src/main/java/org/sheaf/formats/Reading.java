package org.sheaf.formats;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.sheaf.dc.Assessed;
import org.sheaf.dc.DcmiType;
import org.sheaf.dc.Description;
import org.sheaf.dc.Finding;
import org.sheaf.dc.Property;
import org.sheaf.dc.Scheme;
import org.sheaf.dc.Statement;
import org.sheaf.xml.XmlNode;

/** Gathers what a reader makes of one record. */
final class Reading {
    private final List<Statement> statements = new ArrayList<>();
    private final Map<String, Finding> unmapped = new LinkedHashMap<>();

    /** The element's {@code xml:lang}, or else the one it inherits. Empty for none. */
    static String language(XmlNode element, String inherited) {
        String own = element.attribute(XMLConstants.XML_NS_URI, "lang");
        return own.isEmpty() ? inherited : own;
    }

    /** The parts that are not blank, trimmed, with a separator between them. */
    static String join(String separator, Stream<String> parts) {
        return parts.map(String::strip).filter(part -> !part.isEmpty()).collect(joining(separator));
    }

    void add(Statement statement) {
        statements.add(statement);
    }

    void add(DcmiType type) {
        add(Statement.coded(Property.TYPE, type.term(), Scheme.DCMI_TYPE));
    }

    /** Sends a field's trimmed value where its target says. A blank value is nothing. */
    void put(Target target, String field, String value, String language) {
        if (target instanceof Target.Mapped mapped) {
            if (!value.isBlank()) {
                add(statement(mapped, value.strip(), language));
            }
        } else if (target == Target.Omitted.UNMAPPED) {
            unmapped(field, value);
        }
    }

    void put(Property property, String value, String language) {
        put(Target.Mapped.to(property), property.term(), value, language);
    }

    static Statement statement(Target.Mapped target, String value, String language) {
        return new Statement(
                target.property(),
                target.kind().isEmpty() ? value : Codes.labelled(target.kind(), value),
                language.isEmpty() ? null : language,
                target.scheme());
    }

    /** Reports a field once, with its first value. */
    void unmapped(String field, String value) {
        if (!value.isBlank()) {
            unmapped.computeIfAbsent(field, name -> new Finding(Finding.Kind.UNMAPPED_ELEMENT, name, value.strip()));
        }
    }

    /** Quotes only the first value inside, since further in there may be contact details. */
    void unmapped(String field, XmlNode element) {
        if (element.children().isEmpty()) {
            unmapped(field, element.text());
        }
        element.children().forEach(child -> unmapped(field, child));
    }

    boolean has(Predicate<Statement> test) {
        return statements.stream().anyMatch(test);
    }

    Assessed result() {
        return new Assessed(new Description(statements), List.copyOf(unmapped.values()));
    }
}
