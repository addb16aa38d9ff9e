package org.sheaf.formats;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sheaf.dc.Assessed;
import org.sheaf.dc.DcmiType;
import org.sheaf.dc.Property;
import org.sheaf.xml.XmlNode;

/** Reads MODS 3. */
final class ModsReader implements MetadataReader {
    private static final String XLINK = "http://www.w3.org/1999/xlink";
    private static final Map<String, String> QUALIFIERS = Map.of("approximate", "~", "questionable", "?");
    private static final Pattern NUMERIC_DATE = Pattern.compile("\\d{4}(?:-\\d\\d){0,2}");
    private static final Table<Target> PATHS = Table.crosswalk("mods.tsv");

    @Override
    public Optional<Assessed> read(XmlNode root) {
        if (!root.name().equals("mods")) {
            return Optional.empty();
        }
        Reading reading = new Reading();
        children(root, "", language(root, ""), reading);
        return Optional.of(reading.result());
    }

    private static void children(XmlNode parent, String above, String inherited, Reading reading) {
        List<XmlNode> children = parent.children();
        for (int i = 0; i < children.size(); i++) {
            XmlNode child = children.get(i);
            String path = above + child.name();
            String language = language(child, inherited);
            String point = child.attribute("point");
            if (point.equals("start") || point.equals("end")) {
                String range = point.equals("start") ? qualified(child) + "/" : "/" + qualified(child);
                if (point.equals("start") && i + 1 < children.size() && isEndOf(child, children.get(i + 1))) {
                    range += qualified(children.get(++i));
                }
                reading.put(target(path, child), path, range.equals("/") ? "" : range, "");
            } else if (path.equals("subject")) {
                subject(child, language, reading);
            } else if (PATHS.hasBelow(path) && !child.children().isEmpty()) {
                children(child, path + "/", language, reading);
            } else {
                element(child, path, language, reading);
            }
        }
    }

    private static boolean isEndOf(XmlNode start, XmlNode next) {
        return next.name().equals(start.name()) && next.attribute("point").equals("end");
    }

    private static void element(XmlNode element, String path, String language, Reading reading) {
        Target target = target(path, element);
        switch (path) {
            case "name" -> reading.put(role(element), name(element), language);
            case "typeOfResource" -> type(element, reading);
            case "relatedItem" -> related(element, target, language, reading);
            case "identifier" ->
                reading.put(
                        element.attribute("invalid").equals("yes") ? Target.Omitted.UNMAPPED : target,
                        path,
                        identifier(element),
                        "");
            case "accessCondition" -> {
                reading.put(target, path, element.text(inner -> true), language);
                reading.put(target, path, element.attribute(XLINK, "href"), "");
            }
            default -> {
                if (target == Target.Omitted.UNMAPPED) {
                    reading.unmapped(path, element);
                } else {
                    boolean controlled = target.is(Property.SUBJECT) || target.is(Property.SPATIAL);
                    reading.put(
                            target.withScheme(controlled ? Codes.scheme(element.attribute("authority")) : null),
                            path,
                            value(element),
                            language);
                }
            }
        }
    }

    private static Target target(String path, XmlNode element) {
        if (element.attribute("shareable").equals("no")) {
            return Target.Omitted.WITHHELD;
        }
        return PATHS.find(path, element.attribute(element.name().equals("url") ? "access" : "type"))
                .orElse(Target.Omitted.UNMAPPED);
    }

    private static String language(XmlNode element, String inherited) {
        String own = element.attribute("lang");
        return Reading.language(element, own.isEmpty() ? inherited : own);
    }

    private static String value(XmlNode element) {
        return switch (element.name()) {
            case "titleInfo" -> title(element);
            case "name" -> name(element);
            case "hierarchicalGeographic" ->
                Reading.join("--", element.children().stream().map(XmlNode::text));
            case "extent" -> element.text().isBlank() ? "" : element.text().strip() + " " + element.attribute("unit");
            default -> qualified(element);
        };
    }

    /** The text, with EDTF's mark if it is a date that the record calls approximate or questionable. */
    private static String qualified(XmlNode element) {
        String text = element.text().strip();
        String mark = QUALIFIERS.get(element.attribute("qualifier"));
        return mark != null && NUMERIC_DATE.matcher(text).matches() ? text + mark : text;
    }

    private static String title(XmlNode info) {
        String article = info.childText("nonSort");
        StringBuilder title = new StringBuilder(article);
        if (!article.isEmpty() && "'’-".indexOf(article.charAt(article.length() - 1)) < 0) {
            title.append(' ');
        }
        title.append(info.children().isEmpty() ? info.text() : info.childText("title"));
        for (XmlNode part : info.children()) {
            switch (part.name()) {
                case "subTitle" -> Isbd.append(title, " : ", part.text());
                case "partNumber", "partName" -> Isbd.append(title, ". ", part.text());
                default -> {}
            }
        }
        return title.toString();
    }

    private static String name(XmlNode name) {
        String parts = Reading.join(
                ", ",
                Stream.of(
                        parts(name, "", name.attribute("type").equals("corporate") ? ". " : ", "),
                        parts(name, "family", " "),
                        parts(name, "given", " "),
                        parts(name, "termsOfAddress", ", "),
                        parts(name, "date", ", ")));
        return parts.isEmpty() ? name.childText("displayForm") : parts.replace(",,", ",");
    }

    private static String parts(XmlNode name, String type, String separator) {
        StringBuilder all = new StringBuilder();
        name.children("namePart").stream()
                .filter(part -> part.attribute("type").equals(type))
                .forEach(part -> Isbd.append(all, separator, part.text()));
        return all.toString();
    }

    private static Property role(XmlNode name) {
        Property property = Roles.of(
                name.children("role").stream()
                        .flatMap(role -> role.children("roleTerm").stream())
                        .flatMap(term -> Stream.of(term.text(), term.attribute("valueURI"))),
                Property.CREATOR);
        return property == Property.CONTRIBUTOR && name.attribute("usage").equals("primary")
                ? Property.CREATOR
                : property;
    }

    private static void type(XmlNode element, Reading reading) {
        String text = element.text().strip();
        Codes.type("mods", text).ifPresentOrElse(reading::add, () -> reading.put(Property.TYPE, text, ""));
        if (element.attribute("collection").equals("yes")) {
            reading.add(DcmiType.COLLECTION);
        }
    }

    /** Under an authority the parts make one heading. Without one they are separate keywords. */
    private static void subject(XmlNode subject, String language, Reading reading) {
        String authority = subject.attribute("authority");
        List<XmlNode> parts = subject.children();
        if (parts.isEmpty()) {
            reading.put(Property.SUBJECT, subject.text(), language);
            return;
        }
        List<XmlNode> topics = parts.stream()
                .filter(part -> target("subject/" + part.name(), part).is(Property.SUBJECT))
                .toList();
        if (authority.isEmpty() || topics.isEmpty()) {
            children(subject, "subject/", language, reading);
            return;
        }
        reading.put(
                Target.Mapped.to(Property.SUBJECT).withScheme(Codes.scheme(authority)),
                "subject",
                Reading.join("--", parts.stream().map(ModsReader::value)),
                language(parts.get(0), language));
        for (XmlNode part : parts) {
            Target target = target("subject/" + part.name(), part);
            if (target.is(Property.SPATIAL) || target.is(Property.TEMPORAL)) {
                reading.put(target, part.name(), value(part), language(part, language));
            }
        }
    }

    private static void related(XmlNode item, Target target, String language, Reading reading) {
        String title = item.child("titleInfo").map(ModsReader::title).orElse("");
        List<String> identifiers = Stream.of(
                        Stream.of(item.attribute(XLINK, "href")),
                        item.children("identifier").stream()
                                .filter(identifier ->
                                        !identifier.attribute("invalid").equals("yes"))
                                .map(ModsReader::identifier),
                        item.children("location").stream().map(location -> location.childText("url")))
                .flatMap(values -> values)
                .filter(value -> !value.isBlank())
                .toList();
        reading.put(
                target,
                "relatedItem",
                title,
                item.child("titleInfo").map(info -> language(info, language)).orElse(""));
        identifiers.forEach(identifier -> reading.put(target, "relatedItem", identifier, ""));
        if (title.isBlank() && identifiers.isEmpty()) {
            reading.unmapped("relatedItem", item);
        }
    }

    private static String identifier(XmlNode identifier) {
        return Codes.labelled(identifier.attribute("type"), identifier.text());
    }
}
