package org.sheaf.normalise;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sheaf.dc.Finding;
import org.sheaf.dc.Property;
import org.sheaf.dc.Scheme;
import org.sheaf.dc.Statement;

/** Gives the language of the resource as a BCP 47 tag. A list is split only if every part of it is a language. */
final class LanguageRule implements Rule {
    private static final Pattern SEPARATOR = Pattern.compile(" ?[,;/|+&] ?(?:and |и )?| (?:and|и|et|und|y) |(?<=\\.)-");
    private static final Pattern CODES = Pattern.compile("(?:[a-z]{3}|[а-я]{3})(?:[ -](?:[a-z]{3}|[а-я]{3}))+");

    @Override
    public boolean appliesTo(Property property) {
        return property == Property.LANGUAGE;
    }

    @Override
    public void apply(Statement statement, Output out) {
        String value = statement.value();
        List<String> tags = LanguageTags.of(value)
                .map(List::of)
                .orElseGet(() -> value.length() > Vocabulary.LONGEST ? List.of() : list(value));
        if (tags.isEmpty()) {
            out.doubt(Finding.Kind.UNRECOGNISED_LANGUAGE, statement);
        }
        tags.forEach(tag -> out.add(Statement.coded(Property.LANGUAGE, tag, Scheme.RFC4646)));
    }

    /** Rare codes do not count here, or "not set" would be two languages. */
    private static List<String> list(String value) {
        List<String> parts = SEPARATOR
                .splitAsStream(value)
                .flatMap(part -> CODES.matcher(part).matches() ? Arrays.stream(part.split("[ -]")) : Stream.of(part))
                .filter(part -> !part.isEmpty())
                .toList();
        List<String> tags =
                parts.stream().flatMap(part -> LanguageTags.of(part).stream()).toList();
        boolean spaced = !SEPARATOR.matcher(value).find();
        return tags.size() == parts.size()
                        && !(spaced && !LanguageTags.STANDARD.meanings().containsAll(tags))
                ? tags
                : List.of();
    }
}
