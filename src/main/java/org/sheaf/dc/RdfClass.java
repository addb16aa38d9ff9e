package org.sheaf.dc;

/** A class that a domain or a range can name. */
public sealed interface RdfClass permits DcmiClass, RdfClass.External {
    String term();

    String uri();

    /** The classes that ISO 15836-2 uses and other vocabularies define. */
    enum External implements RdfClass {
        LITERAL("http://www.w3.org/2000/01/rdf-schema#", "Literal"),
        COLLECTION("http://purl.org/dc/dcmitype/", "Collection");

        private final String namespace;
        private final String term;

        External(String namespace, String term) {
            this.namespace = namespace;
            this.term = term;
        }

        @Override
        public String term() {
            return term;
        }

        @Override
        public String uri() {
            return namespace + term;
        }
    }
}
