package org.sheaf.normalise;

import com.ibm.icu.util.ULocale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns ISO 639 codes and locale names into BCP 47 tags. */
final class LanguageTags {
    /**
     * Language, script, region, variants and extensions. Few languages may have an extended subtag, since
     * {@code eng-rus} is a list of two and not a spelling of Russian.
     */
    private static final Pattern TAG = Pattern.compile(
            "(?i)(?:zh-(?:cmn|yue|nan|hak|wuu|gan|hsn|lzh)|no-(?:bok|nyn)|[a-z]{2,3})(?:-[a-z]{4})?(?:-[a-z]{2}|-\\d{3})?"
                    + "(?:-[a-z0-9]{5,8}|-\\d[a-z0-9]{3}){0,3}(?:-[a-wyz](?:-[a-z0-9]{2,8}){1,4})?(?:-x(?:-[a-z0-9]{1,8}){1,4})?");

    private static final Set<String> COUNTRIES = Set.of(ULocale.getISOCountries());
    private static final Set<String> KNOWN = Set.of(ULocale.getISOLanguages());

    private LanguageTags() {}

    /** ICU bends some odd tags into odder ones, so a result counts only if it is its own canonical form. */
    static Optional<String> of(String value) {
        return canonical(value.replace('_', '-'))
                .filter(tag -> tag.equals(value) || canonical(tag).equals(Optional.of(tag)));
    }

    private static Optional<String> canonical(String value) {
        if (!TAG.matcher(value).matches()) {
            return Optional.empty();
        }
        try {
            ULocale locale = ULocale.createCanonical(
                    new ULocale.Builder().setLanguageTag(value).build());
            boolean knownRegion = locale.getCountry().length() != 2 || COUNTRIES.contains(locale.getCountry());
            return knownRegion && KNOWN.contains(locale.getLanguage())
                    ? Optional.of(locale.toLanguageTag())
                    : Optional.empty();
        } catch (RuntimeException e) {
            // Besides refusing a tag, ICU fails with a null pointer on some that have an alias for their region.
            return Optional.empty();
        }
    }
}
