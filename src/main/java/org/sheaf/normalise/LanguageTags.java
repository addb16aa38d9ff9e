package org.sheaf.normalise;

import com.ibm.icu.util.ULocale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns ISO 639 codes and locale names into BCP 47 tags. */
final class LanguageTags {
    private static final Pattern TAG = Pattern.compile("([A-Za-z]{2,3})((?:[-_][A-Za-z0-9]{1,8}){0,6})");
    private static final Set<String> KNOWN = Set.of(ULocale.getISOLanguages());

    private LanguageTags() {}

    static Optional<String> of(String value) {
        if (!TAG.matcher(value).matches()) {
            return Optional.empty();
        }
        try {
            ULocale locale = ULocale.createCanonical(new ULocale.Builder().setLanguageTag(value.replace('_', '-')).build());
            return KNOWN.contains(locale.getLanguage()) ? Optional.of(locale.toLanguageTag()) : Optional.empty();
        } catch (com.ibm.icu.util.IllformedLocaleException e) {
            return Optional.empty();
        }
    }
}
