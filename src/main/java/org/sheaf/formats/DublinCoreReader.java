package org.sheaf.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.sheaf.dc.Assessed;
import org.sheaf.dc.Description;
import org.sheaf.dc.Finding;
import org.sheaf.dc.Namespaces;
import org.sheaf.dc.Property;
import org.sheaf.dc.Scheme;
import org.sheaf.dc.Statement;
import org.sheaf.xml.XmlNode;

/** Reads simple and qualified Dublin Core, which it knows by the namespaces of the children under any root. */
final class DublinCoreReader implements MetadataReader {
    private static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
    private static final Pattern DCMI_NAMESPACE =
            Pattern.compile("(?i)http://(?:www\\.)?purl\\.org/dc/(?:elements/1\\.[01]|terms)[/#]?");
    private static final Set<String> CONTAINERS = Set.of("dc", "qualifieddc", "dcterms", "qdc");
    private static final Set<String> BLOCKS = Set.of("p", "br", "div", "li", "tr", "td", "th", "h1", "h2", "h3", "h4");

    @Override
    public Optional<Assessed> read(XmlNode root) {
        boolean emptyContainer = root.children().isEmpty() && root.text().isBlank() && CONTAINERS.contains(root.name());
        if (!emptyContainer && root.children().stream().noneMatch(DublinCoreReader::isDublinCore)) {
            return Optional.empty();
        }
        List<Statement> statements = new ArrayList<>();
        List<Finding> findings = new ArrayList<>();
        String inherited = root.attribute(XMLConstants.XML_NS_URI, "lang");
        for (XmlNode child : root.children()) {
            String value = value(child);
            Optional<Property> property = property(child);
            if (property.isPresent()) {
                String own = child.attribute(XMLConstants.XML_NS_URI, "lang");
                String language = own.isEmpty() ? inherited : own;
                statements.add(
                        new Statement(property.get(), value, language.isEmpty() ? null : language, scheme(child)));
            } else if (!value.isBlank()) {
                findings.add(new Finding(Finding.Kind.UNMAPPED_ELEMENT, child.name(), value.strip()));
            }
        }
        return Optional.of(new Assessed(new Description(statements), findings));
    }

    private static boolean isDublinCore(XmlNode element) {
        String namespace = element.namespace();
        return namespace.equals(Namespaces.ELEMENTS)
                || namespace.equals(Namespaces.TERMS)
                || DCMI_NAMESPACE.matcher(namespace).matches();
    }

    private static Optional<Property> property(XmlNode element) {
        if (!isDublinCore(element)) {
            return Optional.empty();
        }
        String name = element.name();
        int dot = name.indexOf('.');
        return dot < 0 ? Property.named(name) : Qualifiers.property(name.substring(0, dot), name.substring(dot + 1));
    }

    private static String value(XmlNode element) {
        String text = element.text(inner -> BLOCKS.contains(inner.name()));
        return text.isBlank() ? element.attribute(RDF, "resource") : text;
    }

    private static @Nullable Scheme scheme(XmlNode element) {
        String type = element.attribute(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "type");
        return type.isEmpty()
                ? null
                : Scheme.named(type.substring(type.indexOf(':') + 1)).orElse(null);
    }
}
