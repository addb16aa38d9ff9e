package org.sheaf.formats.rdf;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.sheaf.dc.Namespaces;

/**
 * Writes JSON-LD. The context is inline, so a reader fetches nothing, and has no prefixes, so no IRI can be taken for
 * a compact one. Every property has an array, whatever the number of its values.
 */
final class JsonLd {
    private JsonLd() {}

    static String write(Graph graph) {
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        root.putObject("@context").put("@vocab", Namespaces.TERMS);
        root.put("@id", graph.subject());
        graph.objects().forEach((property, objects) -> {
            ArrayNode values = root.putArray(property.term());
            objects.forEach(object -> add(values, object));
        });
        return root.toPrettyString() + "\n";
    }

    private static void add(ArrayNode values, Node node) {
        if (!(node instanceof Node.Literal literal)) {
            values.addObject().put("@id", ((Node.Resource) node).iri());
        } else if (literal.language() != null) {
            values.addObject().put("@value", literal.text()).put("@language", literal.language());
        } else if (literal.datatype() != null) {
            values.addObject().put("@value", literal.text()).put("@type", literal.datatype());
        } else {
            values.add(literal.text());
        }
    }
}
