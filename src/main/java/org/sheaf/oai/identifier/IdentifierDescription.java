package org.sheaf.oai.identifier;

import jakarta.xml.bind.JAXBElement;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlType;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.sheaf.xml.Binding;

/** Tells harvesters, in Identify, how this repository's identifiers are made. */
@XmlType(propOrder = {"scheme", "repositoryIdentifier", "delimiter", "sampleIdentifier"})
public final class IdentifierDescription {
    static final String NAMESPACE = "http://www.openarchives.org/OAI/2.0/oai-identifier";

    private static final Binding BINDING = new Binding(
            Map.of(NAMESPACE, "", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "xsi"), IdentifierDescription.class);

    @XmlAttribute(namespace = XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)
    final String schemaLocation = NAMESPACE + " " + NAMESPACE + ".xsd";

    final String scheme = "oai";
    final String repositoryIdentifier;
    final String delimiter = ":";
    final String sampleIdentifier;

    public IdentifierDescription(String repositoryIdentifier, String sampleIdentifier) {
        this.repositoryIdentifier = repositoryIdentifier;
        this.sampleIdentifier = sampleIdentifier;
    }

    public byte[] toXml() {
        return BINDING.marshal(
                new JAXBElement<>(new QName(NAMESPACE, "oai-identifier"), IdentifierDescription.class, this));
    }
}
