package org.sheaf.dc;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the data files say of each term. They are read on first use. */
final class Vocabulary {
    private static final Map<String, Wording> ENGLISH = wordings("terms-en.tsv");
    private static final Map<String, Wording> RUSSIAN = wordings("terms-ru.tsv");
    private static final Map<String, Property> BY_LABEL = new HashMap<>();
    private static final Map<Property, Property> INVERSES = new EnumMap<>(Property.class);
    private static final Map<Property, Bound> DOMAINS = new EnumMap<>(Property.class);
    private static final Map<Property, Bound> RANGES = new EnumMap<>(Property.class);

    record Wording(String label, String definition) {}

    static {
        for (Property property : Property.values()) {
            BY_LABEL.put(fold(wording(property, Locale.ENGLISH).label()), property);
            BY_LABEL.put(fold(wording(property, Locale.forLanguageTag("ru")).label()), property);
        }
        for (List<String> row : DataFile.rows(Vocabulary.class, "links.tsv")) {
            Property property = Property.named(row.get(0)).orElseThrow();
            String link = row.get(1);
            String targets = row.get(2);
            switch (link) {
                case "inverse" -> INVERSES.put(property, Property.named(targets).orElseThrow());
                case "domain", "domainIncludes" -> DOMAINS.put(property, bound(link, targets));
                case "range", "rangeIncludes" -> RANGES.put(property, bound(link, targets));
                default -> throw new IllegalStateException("links.tsv has the unknown link " + link);
            }
        }
    }

    private Vocabulary() {}

    static Wording wording(Term term, Locale locale) {
        return requireNonNull((locale.getLanguage().equals("ru") ? RUSSIAN : ENGLISH).get(term.term()));
    }

    static Optional<Property> labelled(String label) {
        return Optional.ofNullable(BY_LABEL.get(fold(label)));
    }

    static Optional<Property> inverse(Property property) {
        return Optional.ofNullable(INVERSES.get(property));
    }

    static Optional<Bound> domain(Property property) {
        return Optional.ofNullable(DOMAINS.get(property));
    }

    static Optional<Bound> range(Property property) {
        return Optional.ofNullable(RANGES.get(property));
    }

    private static Map<String, Wording> wordings(String file) {
        return DataFile.rows(Vocabulary.class, file).stream()
                .collect(Collectors.toUnmodifiableMap(row -> row.get(0), row -> new Wording(row.get(1), row.get(2))));
    }

    private static Bound bound(String link, String terms) {
        return new Bound(
                Arrays.stream(terms.split(" ")).map(Vocabulary::rdfClass).toList(), !link.endsWith("Includes"));
    }

    private static RdfClass rdfClass(String term) {
        return Stream.<RdfClass>concat(Arrays.stream(DcmiClass.values()), Arrays.stream(RdfClass.External.values()))
                .filter(each -> each.term().equals(term))
                .findFirst()
                .orElseThrow();
    }

    private static String fold(String label) {
        return Normalizer.normalize(label, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('ё', 'е')
                .replaceAll("\\s+", "");
    }
}
