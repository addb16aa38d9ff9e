package org.sheaf.web.records;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sheaf.formats.provenance.Provenance;
import org.sheaf.store.StoredRecord;
import org.sheaf.web.page.Language;
import org.sheaf.xml.Frame;
import org.sheaf.xml.MalformedXmlException;
import org.sheaf.xml.XmlNode;
import org.sheaf.xml.XmlParser;

/**
 * What is known about a record, as against the resource that it describes.
 *
 * @param provenance the repositories that it came through, the nearest first
 * @param rights the terms on which the remote offers the record, as text or addresses
 */
public record About(List<Step> provenance, List<String> rights) {
    /** Stored XML has passed the depth limit once, and that may have been lowered since. */
    private static final XmlParser PARSER = new XmlParser(Integer.MAX_VALUE);

    private static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
    private static final Set<String> RIGHTS = Set.of(
            "rights", "rightsReference", "rightsDefinition", "accessRights", "rightsHolder", "license", "License");

    /** One harvest of the record. The dates are OAI-PMH datestamps. */
    public record Step(String baseUrl, String identifier, String datestamp, String harvested, boolean altered) {
        /** The day of a datestamp, in words. */
        public static String day(String datestamp, Language language) {
            return DateTimeFormatter.ofPattern("d MMM yyyy", language.locale())
                    .format(LocalDate.parse(datestamp.substring(0, 10)));
        }
    }

    static About of(StoredRecord.Content content) {
        List<Step> steps = new ArrayList<>();
        Optional<XmlNode> origin = Optional.ofNullable(content.renditions().get(StoredRecord.PROVENANCE))
                .flatMap(bytes -> parse(framed(bytes)))
                .flatMap(root -> root.child("originDescription"));
        for (; origin.isPresent(); origin = origin.get().child("originDescription")) {
            XmlNode step = origin.get();
            steps.add(new Step(
                    step.childText("baseURL"),
                    step.childText("identifier"),
                    step.childText("datestamp"),
                    step.attribute("harvestDate"),
                    step.attribute("altered").equals("true")));
        }
        return new About(
                steps,
                content.original().about().stream()
                        .flatMap(about -> parse(about).stream())
                        .flatMap(root -> rights(root, false))
                        .map(String::strip)
                        .filter(text -> !text.isEmpty())
                        .distinct()
                        .toList());
    }

    /** Reads the OAI rights container, whatever it holds, and rights elements of Dublin Core. */
    private static Stream<String> rights(XmlNode node, boolean inside) {
        boolean within = inside || RIGHTS.contains(node.name());
        Stream<String> addresses = RIGHTS.contains(node.name())
                ? Stream.of(node.attribute("ref"), node.attribute(RDF, "about"), node.attribute(RDF, "resource"))
                : Stream.empty();
        boolean hasOwnText = within
                && !squeezed(node.text())
                        .equals(squeezed(
                                node.children().stream().map(XmlNode::text).collect(Collectors.joining())));
        return Stream.concat(
                addresses,
                hasOwnText
                        ? Stream.of(node.text().replaceAll("\\s+", " "))
                        : node.children().stream().flatMap(child -> rights(child, within)));
    }

    private static String squeezed(String text) {
        return text.replaceAll("\\s+", "");
    }

    private static byte[] framed(byte[] content) {
        Frame frame = Provenance.frame();
        return ByteBuffer.allocate(frame.before().length + content.length + frame.after().length)
                .put(frame.before())
                .put(content)
                .put(frame.after())
                .array();
    }

    private static Optional<XmlNode> parse(byte[] stored) {
        try {
            return Optional.of(PARSER.parse(stored));
        } catch (MalformedXmlException e) {
            return Optional.empty();
        }
    }
}
