package org.sheaf.formats;

import java.util.Arrays;
import java.util.Optional;

/** The formats that Sheaf publishes. */
public enum MetadataFormat {
    OAI_DC("oai_dc", "http://www.openarchives.org/OAI/2.0/oai_dc/", "http://www.openarchives.org/OAI/2.0/oai_dc.xsd"),
    DCTERMS("dcterms", "urn:sheaf:dcterms:1", "/schemas/dcterms.xsd"),
    OAI_QDC("oai_qdc", "http://worldcat.org/xmlschemas/qdc-1.0/", "http://worldcat.org/xmlschemas/qdc/1.0/qdc-1.0.xsd");

    private final String prefix;
    private final String namespace;
    private final String schema;

    MetadataFormat(String prefix, String namespace, String schema) {
        this.prefix = prefix;
        this.namespace = namespace;
        this.schema = schema;
    }

    public static Optional<MetadataFormat> withPrefix(String prefix) {
        return Arrays.stream(values())
                .filter(format -> format.prefix.equals(prefix))
                .findFirst();
    }

    public String prefix() {
        return prefix;
    }

    public String namespace() {
        return namespace;
    }

    /** The schema's address. Sheaf serves the schemas of its own formats below its public URL. */
    public String schema(String publicUrl) {
        return schema.startsWith("/") ? publicUrl + schema : schema;
    }

    /** Whether records are rendered in this format when they are stored, and not when they are asked for. */
    public boolean isReadyMade() {
        return this != OAI_QDC;
    }
}
