package org.sheaf.formats;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sheaf.dc.Assessed;
import org.sheaf.dc.Property;
import org.sheaf.xml.XmlNode;

/** Reads DSpace's two internal formats: {@code dim}, a list of fields, and {@code xoai}, the same fields as a tree. */
final class DspaceReader implements MetadataReader {
    private static final Set<String> DUBLIN_CORE_SCHEMAS = Set.of("dc", "dcterms");
    private static final Set<String> ADMINISTRATIVE =
            Set.of("others", "repository", "license", "dspace", "eperson", "workflow");
    private static final Set<String> NO_LANGUAGE = Set.of("none", "*");
    private static final Pattern WORKFLOW_NOTE = Pattern.compile(
            "\\s*+(?:Made available in DSpace on \\d"
                    + "|(?:Submitted|Rejected|Approved for entry into archive|Item withdrawn|Item reinstated|Step: .{1,200}) by .{0,200}\\([^\\s()@]++@)");

    /** Whether this is DSpace's log of a deposit, which names e-mail addresses and which some sites publish as plain fields. */
    static boolean isWorkflowNote(Target target, String value) {
        return (target.is(Property.PROVENANCE) || target.is(Property.DESCRIPTION))
                && WORKFLOW_NOTE.matcher(value).lookingAt();
    }

    @Override
    public Optional<Assessed> read(XmlNode root) {
        if (root.name().equals("dim") && root.namespace().contains("dspace.org")) {
            return Optional.of(dim(root));
        }
        // The protocol's wrapper has the same name, and some servers put it in this namespace too.
        boolean xoai = root.name().equals("metadata")
                && root.namespace().contains("lyncode.com/xoai")
                && root.child("metadata").isEmpty();
        return xoai ? Optional.of(xoai(root)) : Optional.empty();
    }

    private static Assessed dim(XmlNode root) {
        Reading reading = new Reading();
        for (XmlNode field : root.children("field")) {
            String name = Reading.join(".", Stream.of(field.attribute("element"), field.attribute("qualifier")));
            put(
                    field.attribute("mdschema"),
                    name,
                    field.text(),
                    Reading.language(field, field.attribute("lang")),
                    reading);
        }
        return reading.result();
    }

    private static Assessed xoai(XmlNode root) {
        Reading reading = new Reading();
        for (XmlNode schema : root.children("element")) {
            if (schema.attribute("name").equals("bundles")) {
                files(schema, reading);
                continue;
            }
            for (XmlNode element : schema.children("element")) {
                descend(schema.attribute("name"), element.attribute("name"), element, reading);
            }
        }
        return reading.result();
    }

    /** The element that holds the values is named for their language. Any between is a qualifier. */
    private static void descend(String schema, String name, XmlNode element, Reading reading) {
        values(element, "value").forEach(value -> put(schema, name, value, "", reading));
        for (XmlNode child : element.children("element")) {
            String step = child.attribute("name");
            values(child, "value").forEach(value -> put(schema, name, value, step, reading));
            for (XmlNode language : child.children("element")) {
                values(language, "value")
                        .forEach(value -> put(schema, name + "." + step, value, language.attribute("name"), reading));
            }
        }
    }

    /** The other bundles hold thumbnails, extracted text and the depositor's agreement. */
    private static void files(XmlNode bundles, Reading reading) {
        bundles.children("element").stream()
                .filter(bundle -> values(bundle, "name").anyMatch("ORIGINAL"::equals))
                .flatMap(bundle -> bundle.children("element").stream())
                .flatMap(bitstreams -> bitstreams.children("element").stream())
                .forEach(file -> {
                    values(file, "format").forEach(format -> reading.put(Property.FORMAT, format, ""));
                    values(file, "url").forEach(url -> reading.put(Property.HAS_FORMAT, url, ""));
                });
    }

    private static Stream<String> values(XmlNode element, String name) {
        return element.children("field").stream()
                .filter(field -> field.attribute("name").equals(name))
                .map(field -> field.text().strip());
    }

    private static void put(String schema, String name, String value, String language, Reading reading) {
        String field = schema + "." + name;
        String folded = field.toLowerCase(Locale.ROOT);
        if (ADMINISTRATIVE.contains(schema) || folded.contains("email") || folded.contains("description.provenance")) {
            return;
        }
        Target target = DUBLIN_CORE_SCHEMAS.contains(schema)
                ? Qualifiers.target(name)
                : schema.equals("thesis") ? Qualifiers.target(field) : Target.Omitted.UNMAPPED;
        if (!isWorkflowNote(target, value)) {
            reading.put(target, field, value, NO_LANGUAGE.contains(language) ? "" : language);
        }
    }
}
