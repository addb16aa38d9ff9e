package org.sheaf.ingest;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sheaf.common.Lines;
import org.sheaf.common.Refusal;
import org.sheaf.db.Rules;
import org.sheaf.dc.Property;
import org.sheaf.formats.Stylesheet;
import org.sheaf.formats.StylesheetException;
import org.sheaf.normalise.DateOrder;
import org.sheaf.normalise.SourceRules;
import org.sheaf.xml.XmlParser;

/** Checks a source's rules as an admin wrote them, and makes the renderer that follows them. */
public final class Recipes {
    private static final int MOST_RULES = 10_000;
    private static final int LONGEST_TEXT = 4000;

    private Recipes() {}

    /** Refuses rules that could not work. */
    static Renderer renderer(Rules rules, XmlParser parser) {
        if (Stream.of(rules.split(), rules.map(), rules.constants(), rules.keepIf(), rules.dropIf())
                        .mapToInt(List::size)
                        .sum()
                > MOST_RULES) {
            throw Refusal.invalid("A source can have at most " + MOST_RULES + " rules; a stylesheet can do more.");
        }
        SourceRules own = new SourceRules(
                rules.off().stream()
                        .map(name -> choice(SourceRules.Step.class, name, "rule to switch off"))
                        .collect(Collectors.toSet()),
                rules.dateOrder() == null || rules.dateOrder().isBlank()
                        ? null
                        : choice(DateOrder.class, rules.dateOrder(), "date order"),
                rules.split().stream()
                        .map(split -> new SourceRules.Split(
                                property(split.property()), text(split.separator(), "A split needs a separator")))
                        .toList(),
                rules.map().stream()
                        .map(map -> new SourceRules.Mapping(
                                property(map.property()),
                                value(map.from(), "A mapping needs a value to replace"),
                                map.to() == null || map.to().isBlank()
                                        ? ""
                                        : value(map.to(), "A mapping needs a replacement")))
                        .toList(),
                rules.constants().stream()
                        .map(constant -> new SourceRules.Constant(
                                property(constant.property()), value(constant.value(), "A constant needs a value")))
                        .toList(),
                rules.drop().stream().map(Recipes::property).collect(Collectors.toSet()),
                Stream.concat(
                                filters(SourceRules.Action.KEEP, rules.keepIf()),
                                filters(SourceRules.Action.DROP, rules.dropIf()))
                        .toList());
        try {
            return new Renderer(
                    parser,
                    own,
                    rules.xslt() == null || rules.xslt().isBlank() ? null : Stylesheet.compile(rules.xslt()));
        } catch (StylesheetException e) {
            throw Refusal.invalid("The stylesheet cannot be used (" + Lines.brief(String.valueOf(e.getMessage()), 300)
                    + "); correct it and give it again.");
        }
    }

    /** A property by its term, with or without a prefix. */
    public static Property property(@Nullable String term) {
        String given = requireNonNullElse(term, "");
        return Property.named(given.strip().replaceFirst("(?i)^(?:dc|dcterms|dct)[:.]", ""))
                .orElseThrow(() -> Refusal.invalid("There is no Dublin Core property " + Lines.quote(given)
                        + "; use a term such as title, subject or isPartOf."));
    }

    private static Stream<SourceRules.Filter> filters(SourceRules.Action action, List<Rules.Value> tests) {
        return tests.stream()
                .map(test -> new SourceRules.Filter(
                        action,
                        property(test.property()),
                        value(test.value(), "A filter needs a value, or * for any")));
    }

    private static <E extends Enum<E>> E choice(Class<E> type, String name, String what) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> constant.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() ->
                        Refusal.invalid("There is no " + what + " called " + Lines.quote(name) + "; use one of "
                                + Arrays.stream(type.getEnumConstants())
                                        .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                                        .collect(joining(", "))
                                + "."));
    }

    private static String value(@Nullable String given, String need) {
        return text(given == null ? null : Lines.brief(given, LONGEST_TEXT + 1), need);
    }

    private static String text(@Nullable String given, String need) {
        if (given == null || given.isEmpty() || given.length() > LONGEST_TEXT) {
            throw Refusal.invalid(need + "; give from 1 to " + LONGEST_TEXT + " characters.");
        }
        return given;
    }
}
