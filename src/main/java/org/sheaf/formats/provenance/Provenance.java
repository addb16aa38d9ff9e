package org.sheaf.formats.provenance;

import jakarta.xml.bind.JAXBElement;
import jakarta.xml.bind.annotation.XmlAttribute;
import java.time.Instant;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.sheaf.oai.Datestamp;
import org.sheaf.xml.Binding;
import org.sheaf.xml.Frame;

/** The container. As with metadata, its content is stored with each record and its tags are added in a response. */
public final class Provenance {
    static final String NAMESPACE = "http://www.openarchives.org/OAI/2.0/provenance";

    private static final Binding BINDING =
            new Binding(Map.of(NAMESPACE, "", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "xsi"), Provenance.class);

    @XmlAttribute(namespace = XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)
    final String schemaLocation = NAMESPACE + " " + NAMESPACE + ".xsd";

    final OriginDescription originDescription;

    private Provenance(OriginDescription originDescription) {
        this.originDescription = originDescription;
    }

    public static byte[] content(OriginDescription origin) {
        return BINDING.marshalContent(root(origin));
    }

    public static Frame frame() {
        Datestamp any = Datestamp.second(Instant.EPOCH);
        return BINDING.marshalAround(
                root(new OriginDescription("", "", any, "", any, true, null)), "originDescription");
    }

    private static JAXBElement<Provenance> root(OriginDescription origin) {
        return new JAXBElement<>(new QName(NAMESPACE, "provenance"), Provenance.class, new Provenance(origin));
    }
}
