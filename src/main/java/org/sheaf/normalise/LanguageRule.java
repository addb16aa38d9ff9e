package org.sheaf.normalise;

import org.sheaf.dc.Finding;
import org.sheaf.dc.Property;
import org.sheaf.dc.Scheme;
import org.sheaf.dc.Statement;

/** Gives the language of the resource as a BCP 47 tag. */
final class LanguageRule implements Rule {
    @Override
    public boolean appliesTo(Property property) {
        return property == Property.LANGUAGE;
    }

    @Override
    public void apply(Statement statement, Output out) {
        LanguageTags.of(statement.value())
                .ifPresentOrElse(
                        tag -> out.add(Statement.coded(Property.LANGUAGE, tag, Scheme.RFC4646)),
                        () -> out.doubt(Finding.Kind.UNRECOGNISED_LANGUAGE, statement));
    }
}
