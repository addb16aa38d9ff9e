package org.sheaf.formats.rdf;

import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.StringWriter;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.sheaf.dc.Namespaces;
import org.sheaf.dc.Property;

/** Writes RDF/XML. */
final class RdfXml {
    private static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";

    /** Unlike the JDK's writer, this one escapes a carriage return, which a parser would otherwise read as a newline. */
    private static final XMLOutputFactory FACTORY = new WstxOutputFactory();

    private RdfXml() {}

    static String write(Graph graph) {
        StringWriter text = new StringWriter().append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        try {
            XMLStreamWriter xml = FACTORY.createXMLStreamWriter(text);
            xml.writeStartElement("rdf", "RDF", RDF);
            xml.writeNamespace("rdf", RDF);
            xml.writeNamespace("dcterms", Namespaces.TERMS);
            xml.writeCharacters("\n  ");
            xml.writeStartElement("rdf", "Description", RDF);
            xml.writeAttribute("rdf", RDF, "about", graph.subject());
            for (Map.Entry<Property, Set<Node>> entry : graph.objects().entrySet()) {
                for (Node object : entry.getValue()) {
                    write(xml, entry.getKey(), object);
                }
            }
            xml.writeCharacters("\n  ");
            xml.writeEndElement();
            xml.writeCharacters("\n");
            xml.writeEndElement();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException("A graph holds only what XML can carry", e);
        }
        return text + "\n";
    }

    private static void write(XMLStreamWriter xml, Property property, Node node) throws XMLStreamException {
        xml.writeCharacters("\n    ");
        xml.writeStartElement("dcterms", property.term(), Namespaces.TERMS);
        if (node instanceof Node.Literal literal) {
            if (literal.language() != null) {
                xml.writeAttribute("xml", XMLConstants.XML_NS_URI, "lang", literal.language());
            } else if (literal.datatype() != null) {
                xml.writeAttribute("rdf", RDF, "datatype", literal.datatype());
            }
            xml.writeCharacters(literal.text());
        } else {
            xml.writeAttribute("rdf", RDF, "resource", ((Node.Resource) node).iri());
        }
        xml.writeEndElement();
    }
}
