package org.sheaf.normalise;

import static java.util.Objects.requireNonNullElse;

import com.ibm.icu.lang.UScript;
import com.ibm.icu.util.ULocale;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns the codes, locale names, URIs and names of languages into BCP 47 tags. */
final class LanguageTags {
    /** Language, script, region, variants and private use. Few may have an extended subtag, since "eng-rus" is two languages. */
    private static final Pattern TAG = Pattern.compile(
            "(?i)(?:zh-(?=cmn|yue|nan|hak|wuu|gan|hsn|lzh))?(?<language>[a-z]{2,3})(?<rest>(?:-(?<script>[a-z]{4}))?(?:-(?<region>[a-z]{2}|\\d{3}))?"
                    + "(?:-(?:\\d[a-z0-9]{3}|valencia|fonipa|tarask|petr1708|luna1918|polyton|pinyin))?(?:-x(?:-[a-z0-9]{1,8}){1,4})?)");

    private static final Pattern WRAPPER = Pattern.compile(
            "(?i)^(?:https?://(?:www\\.)?(?:id\\.loc\\.gov/vocabulary/(?:iso639-[125]|languages)|lexvo\\.org/(?:id|page)/iso639-[135]"
                    + "|publications\\.europa\\.eu/resource/authority/language|iso639-3\\.sil\\.org/code)/|iso ?639(?:-[123][bt]?)? ?: ?)|(?:\\.html|\\.utf-?8|/)$");
    private static final Pattern ENCLOSED = Pattern.compile("^[\\[(\"]([\\p{L}_-]+)[\\])\"]$");
    private static final Pattern WITH_REGION = Pattern.compile("(.+?) ?\\((.+)\\)");
    private static final Pattern RUSSIAN_PHRASE = Pattern.compile("^на (.+)ом(?: языке)?$");
    static final Vocabulary STANDARD = new Vocabulary("languages.txt");
    static final Vocabulary ALIASES = new Vocabulary("language-aliases.txt");
    private static final Set<String> RARE = Set.copyOf(new Vocabulary("rare-languages.txt").spellings("code"));
    private static final Set<String> DOUBTFUL = Set.copyOf(new Vocabulary("doubtful-languages.txt").spellings("code"));
    private static final Set<String> COUNTRIES = Set.of(Locale.getISOCountries());
    /** From each code of two or three Latin letters to its subtag. */
    private static final Map<String, String> CODES = new HashMap<>();

    static {
        for (Vocabulary vocabulary : List.of(STANDARD, ALIASES)) {
            for (String subtag : vocabulary.meanings()) {
                CODES.put(subtag, subtag);
                vocabulary.spellings(subtag).stream()
                        .filter(spelling -> spelling.matches("[a-z]{2,3}"))
                        .forEach(code -> CODES.put(code, subtag));
            }
        }
    }

    private LanguageTags() {}

    static Optional<String> of(String value) {
        String known = CODES.get(value);
        if (known != null || value.length() > Vocabulary.LONGEST) {
            return Optional.ofNullable(known);
        }
        String bare =
                WRAPPER.matcher(ENCLOSED.matcher(value).replaceFirst("$1")).replaceAll("");
        if (DOUBTFUL.contains(bare.toLowerCase(Locale.ROOT).replace(".", "")) && !bare.matches("[a-z]+")) {
            return Optional.empty();
        }
        // "Ga" is a language of Ghana, and "ga" is Irish.
        if (bare.matches("[A-Z][a-z]{1,2}") && LanguageNames.language(bare).isPresent()) {
            return byName(bare);
        }
        Matcher tag = TAG.matcher(bare.replace('_', '-').replaceFirst("\\.$", ""));
        return tag.matches() ? byCode(tag).or(() -> byName(bare)) : byName(bare);
    }

    /** A rare code counts only in lower case, since most short words are one. */
    private static Optional<String> byCode(Matcher tag) {
        String code = tag.group("language");
        String language = CODES.getOrDefault(code.toLowerCase(Locale.ROOT), RARE.contains(code) ? code : "");
        String region = requireNonNullElse(tag.group("region"), "")
                .toUpperCase(Locale.ROOT)
                .replace("UK", "GB");
        String script = tag.group("script");
        boolean pair = tag.group("region") != null && isSecondLanguage(code, tag.group("region"), language, region);
        if (language.isEmpty()
                || pair
                || (region.length() == 2 && !COUNTRIES.contains(region))
                || (script != null && UScript.getCodeFromName(script) < 0)) {
            return Optional.empty();
        }
        return Optional.of(Locale.forLanguageTag(
                                language + tag.group("rest").replaceFirst("(?i)^(-[a-z]{4})?-uk\\b", "$1-GB"))
                        .toLanguageTag())
                .filter(whole -> whole.startsWith(language));
    }

    /** "ru-uk" and "EN-FR" are far more often two languages than a language in a country. */
    private static boolean isSecondLanguage(String code, String second, String language, String region) {
        String other = second.toLowerCase(Locale.ROOT);
        boolean sameCase = Character.isUpperCase(code.charAt(1)) == Character.isUpperCase(second.charAt(1));
        return sameCase
                && CODES.containsKey(other)
                && !other.equals(language)
                && (!Spoken.LOCALES.contains(language + "-" + region)
                        || ULocale.addLikelySubtags(new ULocale("und_" + region))
                                .getLanguage()
                                .equals(other));
    }

    private static Optional<String> byName(String value) {
        String name = RUSSIAN_PHRASE
                .matcher(Vocabulary.plain(value))
                .replaceFirst("$1ий")
                .replaceFirst("^(?:язык|(?:text )?in) | (?:язык|яз\\.?|language)$", "");
        Optional<String> whole =
                LanguageNames.language(name).filter(any -> name.matches("[^/+&|]*[\\p{L}\\p{M}\\d.)]"));
        Matcher parts = WITH_REGION.matcher(name);
        if (whole.isPresent() || !parts.matches()) {
            return whole;
        }
        return LanguageNames.language(parts.group(1))
                .filter(language -> !language.contains("-"))
                .flatMap(language -> language.equals(CODES.get(parts.group(2)))
                        ? Optional.of(language)
                        : LanguageNames.region(parts.group(2), language).map(region -> language + "-" + region));
    }

    /** The languages and countries that go together, loaded when first needed. */
    private static final class Spoken {
        static final Set<String> LOCALES = Arrays.stream(ULocale.getAvailableLocales())
                .map(locale -> locale.getLanguage() + "-" + locale.getCountry())
                .collect(Collectors.toUnmodifiableSet());
    }
}
