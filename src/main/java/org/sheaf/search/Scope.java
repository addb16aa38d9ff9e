package org.sheaf.search;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sheaf.common.Lines;
import org.sheaf.dc.Property;
import org.sheaf.store.Facet;
import org.sheaf.store.Query;
import org.sheaf.store.text.Word;
import org.sheaf.store.text.Words;

/**
 * What a field's name stands for: a property, a facet, or both.
 *
 * @param property null with no facet for every property
 */
record Scope(@Nullable Property property, @Nullable Facet facet) {
    static final Scope ANYWHERE = new Scope(null, null);

    private static final Pattern NAMESPACE = Pattern.compile("^(?:dc|dct|dcterms)[:.]");
    private static final Scope LANGUAGE = new Scope(Property.LANGUAGE, Facet.LANGUAGE);
    private static final Scope LICENCE = new Scope(Property.LICENSE, Facet.LICENCE);
    private static final Map<String, Scope> NAMES = Map.ofEntries(
            Map.entry("from", new Scope(null, Facet.SOURCE)),
            Map.entry("source", new Scope(Property.SOURCE, Facet.SOURCE)),
            Map.entry("источник", new Scope(Property.SOURCE, Facet.SOURCE)),
            Map.entry("year", new Scope(null, Facet.YEAR)),
            Map.entry("год", new Scope(null, Facet.YEAR)),
            Map.entry("date", new Scope(Property.DATE, Facet.YEAR)),
            Map.entry("language", LANGUAGE),
            Map.entry("lang", LANGUAGE),
            Map.entry("язык", LANGUAGE),
            Map.entry("licence", LICENCE),
            Map.entry("license", LICENCE),
            Map.entry("лицензия", LICENCE),
            Map.entry("author", new Scope(Property.CREATOR, null)),
            Map.entry("автор", new Scope(Property.CREATOR, null)),
            Map.entry("заглавие", new Scope(Property.TITLE, null)),
            Map.entry("название", new Scope(Property.TITLE, null)));

    /** A term after a namespace prefix is that property and nothing else. */
    static Optional<Scope> named(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return Optional.ofNullable(NAMES.get(lower))
                .or(() -> Property.named(NAMESPACE.matcher(lower).replaceFirst(""))
                        .or(() -> Property.labelled(lower))
                        .map(property -> new Scope(property, null)));
    }

    /** The query for a word or a phrase in this scope, or nothing if it is only punctuation. */
    Optional<Query> read(String value, boolean quoted) throws MalformedQueryException {
        if (facet == null || (property != null && value.equals("*"))) {
            return text(value, quoted);
        }
        Optional<Query> filter = Filters.read(facet, value);
        if (property == null) {
            return Optional.of(filter.orElseThrow(() -> new MalformedQueryException(Lines.quote(value)
                    + (facet == Facet.YEAR ? " is not a year or a range of years" : " is not the name of a source"))));
        }
        // As words, "ca" would also find "en-CA", and "date:2016" is about any of a record's dates, not its one year.
        boolean filterAlone = switch (facet) {
            case LANGUAGE -> value.length() == 2;
            case YEAR -> !value.matches("[\\d*]+");
            case LICENCE -> true;
            case SOURCE, TYPE -> false;
        };
        if (filter.isPresent() && filterAlone) {
            return filter;
        }
        List<Query> either =
                Stream.concat(filter.stream(), text(value, quoted).stream()).toList();
        return either.isEmpty() ? Optional.empty() : Optional.of(Query.any(either));
    }

    private Optional<Query> text(String value, boolean quoted) throws MalformedQueryException {
        Optional<Query> pasted = Pasted.read(property, value);
        if (pasted.isPresent()) {
            return pasted;
        }
        List<Word> words = Words.of(value);
        if (quoted || !value.contains("*")) {
            return words.isEmpty() ? Optional.empty() : Optional.of(new Query.Phrase(property, words));
        }
        if (value.indexOf('*') < value.length() - 1) {
            throw new MalformedQueryException("an asterisk can only end a word");
        }
        if (words.isEmpty()) {
            return Optional.of(property == null ? Query.everything() : new Query.Prefix(property, ""));
        }
        int last = words.size() - 1;
        Query start = new Query.Prefix(property, words.get(last).spelling());
        return Optional.of(
                last == 0 ? start : Query.all(List.of(new Query.Phrase(property, words.subList(0, last)), start)));
    }
}
