package org.sheaf.normalise;

import org.sheaf.dc.Finding;
import org.sheaf.dc.Property;
import org.sheaf.dc.Statement;

/** Gives the language of a value, its {@code xml:lang}, as a BCP 47 tag, and drops one that is no language. */
final class LanguageAttributeRule implements Rule {
    @Override
    public boolean appliesTo(Property property) {
        return true;
    }

    @Override
    public void apply(Statement statement, Output out) {
        String given = statement.language();
        String tag = given == null ? null : LanguageTags.of(given).orElse(null);
        if (given != null && tag == null) {
            out.report(new Finding(
                    Finding.Kind.INVALID_LANGUAGE_TAG, statement.property().term(), given));
        }
        out.add(given == null ? statement : statement.withLanguage(tag));
    }
}
