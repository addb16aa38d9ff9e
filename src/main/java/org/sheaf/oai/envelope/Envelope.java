package org.sheaf.oai.envelope;

import jakarta.xml.bind.JAXBElement;
import jakarta.xml.bind.annotation.XmlAnyAttribute;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElements;
import jakarta.xml.bind.annotation.XmlType;
import jakarta.xml.bind.annotation.XmlValue;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.sheaf.oai.Argument;
import org.sheaf.oai.Datestamp;
import org.sheaf.oai.OaiRequest;
import org.sheaf.xml.Binding;
import org.sheaf.xml.Frame;
import org.sheaf.xml.XmlText;
import org.sheaf.xml.XsdTypes;

/** A whole response. Where its body holds ready-made XML, that goes between the two halves of its frame. */
@XmlType(propOrder = {"responseDate", "request", "body"})
public final class Envelope {
    public static final String NAMESPACE = "http://www.openarchives.org/OAI/2.0/";

    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    private static final Binding BINDING =
            new Binding(Map.of(NAMESPACE, "", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "xsi"), Envelope.class);

    @XmlAttribute(namespace = XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)
    final String schemaLocation;

    final String responseDate;
    final Echo request;

    @XmlElements({
        @XmlElement(name = "error", type = Body.Problem.class),
        @XmlElement(name = "Identify", type = Body.Identify.class),
        @XmlElement(name = "ListMetadataFormats", type = Body.ListMetadataFormats.class),
        @XmlElement(name = "ListSets", type = Body.ListSets.class),
        @XmlElement(name = "GetRecord", type = Body.GetRecord.class),
        @XmlElement(name = "ListIdentifiers", type = Body.ListIdentifiers.class),
        @XmlElement(name = "ListRecords", type = Body.ListRecords.class)
    })
    final Object body;

    /** A response that echoes {@code request}, which is null after badVerb and badArgument. */
    public Envelope(Instant responseDate, String baseUrl, @Nullable OaiRequest request, Body body) {
        this.schemaLocation = NAMESPACE + " " + NAMESPACE + "OAI-PMH.xsd";
        this.responseDate = Datestamp.second(responseDate).toString();
        this.request = new Echo(baseUrl, request);
        this.body = body;
    }

    /** The response as a UTF-8 document, in two halves. */
    public Frame frame() {
        return frame(null);
    }

    /** The same, naming the CSS or XSLT stylesheet at this address, if there is one, before its root. */
    public Frame frame(@Nullable String stylesheet) {
        String instruction = stylesheet == null
                ? ""
                : "<?xml-stylesheet type=\"text/" + (stylesheet.endsWith(".css") ? "css" : "xsl") + "\" href=\""
                        + XsdTypes.percentEncode(stylesheet, "-._~/%!$()*+,;=:@") + "\"?>\n";
        JAXBElement<Envelope> root = new JAXBElement<>(new QName(NAMESPACE, "OAI-PMH"), Envelope.class, this);
        Frame halves = body instanceof Body.WithContent
                ? BINDING.marshalAround(root, "content")
                : new Frame(BINDING.marshal(root), new byte[0]);
        return halves.between(DECLARATION + instruction, "\n");
    }

    /** The {@code request} element. */
    static final class Echo {
        @XmlValue
        final String baseUrl;

        @XmlAnyAttribute
        final Map<QName, String> attributes = new LinkedHashMap<>();

        Echo(String baseUrl, @Nullable OaiRequest request) {
            this.baseUrl = baseUrl;
            if (request != null) {
                attributes.put(new QName("verb"), request.verb().word());
                request.arguments()
                        .forEach((argument, value) -> attributes.put(
                                new QName(argument.word()),
                                argument == Argument.IDENTIFIER ? XsdTypes.toAnyUri(value) : XmlText.legal(value)));
            }
        }
    }
}
