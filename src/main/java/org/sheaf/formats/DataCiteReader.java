package org.sheaf.formats;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sheaf.dc.Assessed;
import org.sheaf.dc.DcmiType;
import org.sheaf.dc.Property;
import org.sheaf.xml.XmlNode;

/** Reads DataCite's kernels 2 to 4, and OpenAIRE's {@code oaire}, which mixes their elements with Dublin Core's. */
final class DataCiteReader implements MetadataReader {
    private static final Table<Target> ELEMENTS = Table.crosswalk("datacite.tsv");
    private static final Set<String> LISTS = Set.of(
            "creators",
            "titles",
            "subjects",
            "contributors",
            "dates",
            "alternateIdentifiers",
            "relatedIdentifiers",
            "relatedItems",
            "sizes",
            "formats",
            "rightsList",
            "descriptions",
            "geoLocations",
            "geoLocation",
            "fundingReferences");

    @Override
    public Optional<Assessed> read(XmlNode root) {
        String namespace = root.namespace();
        boolean known = namespace.contains("datacite.org")
                || namespace.contains("openaire.eu/schema/oaire")
                || (root.child("titles").isPresent() && root.child("creators").isPresent());
        if (!root.name().equals("resource") || !known) {
            return Optional.empty();
        }
        Reading reading = new Reading();
        children(root, Reading.language(root, ""), reading);
        // The year only repeats a full date of issue.
        String year = root.childText("publicationYear");
        if (!reading.has(
                said -> said.property() == Property.ISSUED && said.value().startsWith(year))) {
            reading.put(target("publicationYear", ""), "publicationYear", year, "");
        }
        return Optional.of(reading.result());
    }

    private static void children(XmlNode parent, String inherited, Reading reading) {
        for (XmlNode child : parent.children()) {
            if (DublinCoreReader.isDublinCore(child)) {
                DublinCoreReader.read(child, inherited, reading);
            } else if (LISTS.contains(child.name())) {
                children(child, Reading.language(child, inherited), reading);
            } else {
                element(child, Reading.language(child, inherited), reading);
            }
        }
    }

    private static void element(XmlNode element, String language, Reading reading) {
        String name = element.name();
        String type = element.attribute(name + "Type");
        Target target = target(name, type);
        switch (name) {
            case "publicationYear" -> {}
            case "identifier", "alternateIdentifier" ->
                reading.put(target, name, Codes.labelled(type, element.text()), "");
            case "relatedIdentifier" -> reading.put(relation(element), name, Codes.labelled(type, element.text()), "");
            case "relatedItem" -> relatedItem(element, reading);
            case "creator", "contributor" ->
                reading.put(
                        target,
                        name,
                        agent(element),
                        element.child(name + "Name")
                                .map(own -> Reading.language(own, language))
                                .orElse(language));
            case "fundingReference" -> reading.put(target, name, element.childText("funderName"), language);
            case "subject" ->
                reading.put(
                        target.withScheme(Codes.scheme(element.attribute("subjectScheme"))),
                        name,
                        element.text(),
                        language);
            case "resourceType" -> resourceType(element, language, reading);
            case "rights", "licenseCondition" -> {
                reading.put(target, name, element.text(), language);
                reading.put(target, name, element.attribute(name.equals("rights") ? "rightsURI" : "uri"), "");
            }
            case "geoLocationPoint" ->
                place(element, List.of("pointLatitude", "pointLongitude"), List.of("north", "east"), reading);
            case "geoLocationBox" ->
                place(
                        element,
                        List.of("southBoundLatitude", "westBoundLongitude", "northBoundLatitude", "eastBoundLongitude"),
                        List.of("southlimit", "westlimit", "northlimit", "eastlimit"),
                        reading);
            default ->
                reading.put(
                        target,
                        name.equals("date") ? "date[" + type + "]" : name,
                        element.text(inner -> inner.name().equals("br") || target == Target.Omitted.UNMAPPED),
                        language);
        }
    }

    private static Target target(String name, String type) {
        return ELEMENTS.find(name, type).orElse(Target.Omitted.UNMAPPED);
    }

    private static Target relation(XmlNode element) {
        return target("relatedIdentifier", element.attribute("relationType"));
    }

    private static String agent(XmlNode agent) {
        String whole = agent.children().isEmpty() ? agent.text() : agent.childText(agent.name() + "Name");
        return whole.isEmpty()
                ? Reading.join(", ", Stream.of(agent.childText("familyName"), agent.childText("givenName")))
                : whole;
    }

    private static void relatedItem(XmlNode item, Reading reading) {
        item.child("titles")
                .flatMap(titles -> titles.child("title"))
                .ifPresent(
                        title -> reading.put(relation(item), item.name(), title.text(), Reading.language(title, "")));
        item.child("relatedItemIdentifier")
                .ifPresent(id -> reading.put(
                        relation(item),
                        item.name(),
                        Codes.labelled(id.attribute("relatedItemIdentifierType"), id.text()),
                        ""));
    }

    private static void resourceType(XmlNode element, String language, Reading reading) {
        String general = element.attribute("resourceTypeGeneral");
        Optional<DcmiType> type = DcmiType.named(general).or(() -> Codes.type("datacite", general));
        if (type.isPresent()) {
            reading.add(type.get());
        } else if (!general.equals("Other")) {
            reading.put(Property.TYPE, general, "");
        }
        if (!element.text().strip().equals(general)) {
            reading.put(Property.TYPE, element.text(), language);
        }
        reading.put(Property.TYPE, element.attribute("uri"), "");
    }

    /** Writes a DCMI Point or Box. Kernel 3 gives the numbers as text, in the order of {@code parts}. */
    private static void place(XmlNode element, List<String> parts, List<String> labels, Reading reading) {
        List<String> numbers = element.children().isEmpty()
                ? List.of(element.text().strip().split("\\s+", -1))
                : parts.stream().map(element::childText).toList();
        if (numbers.size() != labels.size() || numbers.contains("")) {
            reading.unmapped(element.name(), element);
            return;
        }
        String value = IntStream.range(0, labels.size())
                .mapToObj(i -> labels.get(i) + "=" + numbers.get(i))
                .collect(joining("; "));
        reading.put(target(element.name(), ""), element.name(), value, "");
    }
}
