package org.sheaf.normalise;

import com.ibm.icu.util.ULocale;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** The names of languages and countries in English, in Russian and in the language itself. Loading them takes a moment. */
final class LanguageNames {
    private static final ULocale RUSSIAN = new ULocale("ru");
    private static final Map<String, String> LANGUAGES = new HashMap<>();
    private static final Map<String, Map<String, String>> REGIONS = new ConcurrentHashMap<>();

    static {
        for (Vocabulary vocabulary : List.of(LanguageTags.ALIASES, LanguageTags.STANDARD)) {
            vocabulary
                    .meanings()
                    .forEach(subtag -> vocabulary.spellings(subtag).stream()
                            .filter(name -> !name.matches("[a-z]{2,3}"))
                            .forEach(name -> learn(name, subtag)));
        }
        Set<String> written = Arrays.stream(ULocale.getAvailableLocales())
                .map(ULocale::getLanguage)
                .collect(Collectors.toSet());
        for (String subtag : LanguageTags.STANDARD.meanings()) {
            ULocale language = new ULocale(subtag);
            // Without data for a locale, ICU would answer in the machine's own language.
            for (ULocale in : written.contains(subtag)
                    ? List.of(ULocale.ENGLISH, RUSSIAN, language)
                    : List.of(ULocale.ENGLISH, RUSSIAN)) {
                String name = language.getDisplayLanguage(in);
                if (!name.equals(subtag) && language.getLanguage().equals(subtag)) {
                    learn(name, subtag);
                }
            }
        }
    }

    private LanguageNames() {}

    static Optional<String> language(String name) {
        return Optional.ofNullable(LANGUAGES.get(Vocabulary.key(name)));
    }

    /** The code of a country, by that code or by its name. */
    static Optional<String> region(String name, String language) {
        return Optional.ofNullable(
                REGIONS.computeIfAbsent(language, LanguageNames::regions).get(Vocabulary.key(name)));
    }

    private static Map<String, String> regions(String language) {
        Map<String, String> regions = new HashMap<>(Map.of("us", "US", "usa", "US", "uk", "GB", "сша", "US"));
        for (String code : Locale.getISOCountries()) {
            for (ULocale in : List.of(ULocale.ENGLISH, RUSSIAN, new ULocale(language))) {
                String name = ULocale.getDisplayCountry("_" + code, in);
                if (!name.equals(code)) {
                    regions.putIfAbsent(Vocabulary.key(name), code);
                }
            }
        }
        return regions;
    }

    private static void learn(String name, String subtag) {
        LANGUAGES.putIfAbsent(Vocabulary.key(name), subtag);
    }
}
