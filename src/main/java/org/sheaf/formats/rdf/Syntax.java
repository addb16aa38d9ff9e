package org.sheaf.formats.rdf;

/** The ways to write a graph. */
public enum Syntax {
    TURTLE("Turtle", "text/turtle", "ttl"),
    JSON_LD("JSON-LD", "application/ld+json", "jsonld"),
    RDF_XML("RDF/XML", "application/rdf+xml", "rdf");

    private final String title;
    private final String mediaType;
    private final String extension;

    Syntax(String title, String mediaType, String extension) {
        this.title = title;
        this.mediaType = mediaType;
        this.extension = extension;
    }

    public String title() {
        return title;
    }

    public String mediaType() {
        return mediaType;
    }

    /** The usual end of a file's name, without its dot. */
    public String extension() {
        return extension;
    }

    /** A whole document, to be sent as UTF-8. */
    public String write(Graph graph) {
        return switch (this) {
            case TURTLE -> Turtle.write(graph);
            case JSON_LD -> JsonLd.write(graph);
            case RDF_XML -> RdfXml.write(graph);
        };
    }
}
