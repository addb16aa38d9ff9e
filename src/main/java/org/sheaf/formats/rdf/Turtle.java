package org.sheaf.formats.rdf;

import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.sheaf.dc.Namespaces;

/** Writes Turtle. */
final class Turtle {
    private Turtle() {}

    static String write(Graph graph) {
        String prefix = "@prefix dcterms: <" + Namespaces.TERMS + "> .\n";
        StringJoiner properties =
                new StringJoiner(" ;\n", prefix + "\n<" + graph.subject() + ">\n", " .\n").setEmptyValue(prefix);
        graph.objects()
                .forEach((property, objects) -> properties.add(objects.stream()
                        .map(Turtle::term)
                        .collect(Collectors.joining(" ,\n        ", "    dcterms:" + property.term() + " ", ""))));
        return properties.toString();
    }

    private static String term(Node node) {
        if (!(node instanceof Node.Literal literal)) {
            return "<" + ((Node.Resource) node).iri() + ">";
        }
        String quoted = "\""
                + literal.text()
                        .replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r") + "\"";
        String datatype = literal.datatype();
        if (datatype != null) {
            return quoted + "^^" + datatype.replace(Namespaces.TERMS, "dcterms:");
        }
        return literal.language() == null ? quoted : quoted + "@" + literal.language();
    }
}
