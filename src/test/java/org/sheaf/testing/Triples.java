package org.sheaf.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.ErrorHandlerFactory;

/** Reads RDF with Jena, which Sheaf does not use. */
public final class Triples {
    private Triples() {}

    /** Each triple as "subject property object", with nothing escaped and without DCMI's namespace. Fails on an error. */
    public static Set<String> read(String document, String mediaType) {
        return RDFParser.source(new ByteArrayInputStream(document.getBytes(UTF_8)))
                .lang(RDFLanguages.contentTypeToLang(mediaType))
                .base("http://base.invalid/")
                .errorHandler(ErrorHandlerFactory.errorHandlerExceptionOnError())
                .toGraph()
                .stream()
                .map(Triples::line)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static String line(Triple triple) {
        return triple.getSubject().getURI() + " " + local(triple.getPredicate().getURI()) + " "
                + term(triple.getObject());
    }

    private static String term(Node node) {
        if (node.isURI()) {
            return "<" + node.getURI() + ">";
        }
        String quoted = "'" + node.getLiteralLexicalForm() + "'";
        if (!node.getLiteralLanguage().isEmpty()) {
            return quoted + "@" + node.getLiteralLanguage();
        }
        return node.getLiteralDatatypeURI().endsWith("#string")
                ? quoted
                : quoted + "^^" + local(node.getLiteralDatatypeURI());
    }

    private static String local(String uri) {
        return uri.replace("http://purl.org/dc/terms/", "");
    }
}
