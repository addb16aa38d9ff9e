package org.sheaf.normalise;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sheaf.dc.DcmiType;
import org.sheaf.dc.Finding;
import org.sheaf.dc.Property;
import org.sheaf.dc.Scheme;
import org.sheaf.dc.Statement;

/** Corrects the spelling of a DCMI Type, and puts the DCMI Type of any other known genre beside it. */
final class TypeRule implements Rule {
    private static final Vocabulary WORDS = new Vocabulary("genres.txt");
    private static final Map<String, DcmiType> TYPES = Arrays.stream(DcmiType.values())
            .collect(Collectors.toUnmodifiableMap(type -> Vocabulary.key(type.term()), type -> type));
    private static final Map<String, DcmiType> GENRES = new HashMap<>(TYPES);
    private static final List<String> MODIFIERS = keys("modifier").stream()
            .sorted(Comparator.comparingInt(String::length).reversed())
            .toList();
    private static final Set<String> STATUSES = Set.copyOf(keys("status"));
    private static final Set<String> ONLY_ALONE = Set.copyOf(keys("alone"));
    private static final Set<String> CONTRARY = Set.copyOf(keys("contrary"));
    private static final Pattern DCMI =
            Pattern.compile("(?i)^(?:https?://purl\\.org/dc/dcmitype/|(?:dcmitype|dctype|dcmi) ?: ?)");
    private static final Pattern VOCABULARY = Pattern.compile(
            "(?i)^(?:info:eu-repo/semantics/|doc-type:|https?://(?:purl\\.org/(?:eprint/(?:type|status)|coar/resource_type|ontology/bibo)"
                    + "|id\\.loc\\.gov/vocabulary/resourceTypes|schema\\.org)/)");
    private static final Pattern MEDIA_TYPE = Pattern.compile("(?:application|text|image|audio|video)/[a-z0-9.+-]+");
    private static final Pattern PARTS = Pattern.compile("[,/()\\[\\]:]| - |--| or | или ");

    static {
        for (DcmiType type : DcmiType.values()) {
            keys(type.term()).forEach(key -> GENRES.putIfAbsent(key, type));
        }
    }

    @Override
    public boolean appliesTo(Property property) {
        return property == Property.TYPE;
    }

    @Override
    public void apply(Statement statement, Output out) {
        String value = statement.value();
        if (value.length() > Vocabulary.LONGEST || MEDIA_TYPE.matcher(value).matches()) {
            out.doubt(Finding.Kind.UNRECOGNISED_TYPE, statement);
            return;
        }
        String name = DCMI.matcher(value).replaceFirst("");
        DcmiType spelled = name.matches("[\\p{L} _-]+\\.?") ? TYPES.get(Vocabulary.key(name)) : null;
        if (spelled != null) {
            out.add(coded(spelled));
            return;
        }
        String genre = VOCABULARY.matcher(name).replaceFirst("");
        List<DcmiType> types = genre.contains("://")
                ? List.of()
                : Arrays.stream(genre.split(";"))
                        .flatMap(item -> typeOf(item).stream())
                        .toList();
        if (types.isEmpty() && !STATUSES.contains(Vocabulary.key(genre))) {
            out.report(Finding.about(Finding.Kind.UNRECOGNISED_TYPE, statement));
        }
        out.add(statement.scheme() == Scheme.DCMI_TYPE ? statement.withScheme(null) : statement);
        types.forEach(type -> out.add(coded(type)));
    }

    /** A genre with remarks, as in "Thesis (M.A.)", counts if all its parts that are genres agree. */
    private static Optional<DcmiType> typeOf(String item) {
        return genre(Vocabulary.key(item), 3).or(() -> {
            List<String> parts = PARTS.splitAsStream(item).map(Vocabulary::key).toList();
            List<DcmiType> types = parts.stream()
                    .filter(part -> !ONLY_ALONE.contains(part))
                    .flatMap(part -> genre(part, 3).stream())
                    .distinct()
                    .toList();
            return types.size() == 1 && Collections.disjoint(parts, CONTRARY)
                    ? Optional.of(types.get(0))
                    : Optional.empty();
        });
    }

    private static Optional<DcmiType> genre(String key, int modifiersLeft) {
        Optional<DcmiType> type = Stream.of(
                        key,
                        key.replaceFirst("ies$", "y"),
                        key.replaceFirst("(?<=\\w{3})s$", ""),
                        key.replaceFirst("(?<=ch|s)es$", ""))
                .map(GENRES::get)
                .filter(Objects::nonNull)
                .findFirst();
        for (int i = 0; type.isEmpty() && modifiersLeft > 0 && i < MODIFIERS.size(); i++) {
            String modifier = MODIFIERS.get(i);
            if (key.startsWith(modifier)) {
                type = genre(key.substring(modifier.length()), modifiersLeft - 1);
            } else if (key.endsWith(modifier)) {
                type = genre(key.substring(0, key.length() - modifier.length()), modifiersLeft - 1);
            }
        }
        return type;
    }

    private static List<String> keys(String meaning) {
        return WORDS.spellings(meaning).stream().map(Vocabulary::key).toList();
    }

    private static Statement coded(DcmiType type) {
        return Statement.coded(Property.TYPE, type.term(), Scheme.DCMI_TYPE);
    }
}
