package org.sheaf.formats.rdf;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.IllformedLocaleException;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sheaf.dc.Description;
import org.sheaf.dc.Namespaces;
import org.sheaf.dc.Property;
import org.sheaf.dc.Scheme;
import org.sheaf.dc.Statement;
import org.sheaf.xml.XmlText;

/** The triples about one subject, without repeats. Not thread-safe. */
public final class Graph {
    /** DCMI defines these as datatypes. The other schemes are vocabularies, whose members are plain text here. */
    private static final Set<Scheme> DATATYPES = EnumSet.of(
            Scheme.BOX,
            Scheme.ISO3166,
            Scheme.ISO639_2,
            Scheme.ISO639_3,
            Scheme.PERIOD,
            Scheme.POINT,
            Scheme.RFC1766,
            Scheme.RFC3066,
            Scheme.RFC4646,
            Scheme.URI,
            Scheme.W3CDTF);

    private static final Pattern LANGUAGE = Pattern.compile("[A-Za-z]{2,3}(?:-[A-Za-z0-9]{1,8}){0,8}");

    private final String subject;
    private final Map<Property, Set<Node>> objects = new EnumMap<>(Property.class);

    /** The subject is an absolute IRI. */
    public Graph(String subject, Description description) {
        this.subject = subject;
        description.statements().forEach(statement -> add(statement.property(), node(statement)));
    }

    /** Relates the subject to a resource, whose IRI is absolute. */
    public void link(Property property, String iri) {
        add(property, new Node.Resource(iri));
    }

    String subject() {
        return subject;
    }

    Map<Property, Set<Node>> objects() {
        return objects;
    }

    private void add(Property property, Node object) {
        objects.computeIfAbsent(property, key -> new LinkedHashSet<>()).add(object);
    }

    private static Node node(Statement statement) {
        // XML cannot carry some characters even as references, so no syntax gets them.
        String text = XmlText.legal(statement.value());
        Scheme scheme = statement.scheme();
        Optional<String> iri = Iris.of(text);
        if (iri.isPresent() && !statement.property().hasLiteralRange()) {
            return new Node.Resource(iri.get());
        }
        if (isLanguage(statement.language())) {
            return new Node.Literal(text, statement.language(), null);
        }
        return scheme != null && DATATYPES.contains(scheme) && (scheme != Scheme.URI || iri.isPresent())
                ? new Node.Literal(text, null, Namespaces.TERMS + scheme.term())
                : new Node.Literal(text, null, null);
    }

    /** A reader of JSON-LD drops the whole triple if its tag is not well-formed BCP 47. */
    private static boolean isLanguage(@Nullable String tag) {
        if (tag == null || !LANGUAGE.matcher(tag).matches()) {
            return false;
        }
        try {
            new Locale.Builder().setLanguageTag(tag);
            return true;
        } catch (IllformedLocaleException e) {
            return false;
        }
    }
}
