package org.sheaf.formats.rdf;

import org.jspecify.annotations.Nullable;

/** The object of a triple. It holds only what every {@link Syntax} can say. */
sealed interface Node {
    record Resource(String iri) implements Node {}

    /** Has a language, a datatype or neither. */
    record Literal(
            String text,
            @Nullable String language,
            @Nullable String datatype) implements Node {}
}
