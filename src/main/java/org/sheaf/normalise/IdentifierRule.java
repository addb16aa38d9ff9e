package org.sheaf.normalise;

import java.util.Optional;
import java.util.regex.Pattern;
import org.sheaf.dc.Finding;
import org.sheaf.dc.Property;
import org.sheaf.dc.Scheme;
import org.sheaf.dc.Statement;

/** Gives DOIs and Handles as https addresses, and ISBNs and ISSNs as URNs, in identifiers and relations. */
final class IdentifierRule implements Rule {
    private static final int LONGEST = 2000;
    private static final Pattern ADDRESS = Pattern.compile(
            "(?:https?|ftp)://[\\w.-]++(?::\\d{1,4})?(?:[/?](?:[\\w.~!$&'()*+,;=:@/?-]|%\\p{XDigit}{2})*+)?");

    @Override
    public boolean appliesTo(Property property) {
        return property == Property.IDENTIFIER || property.refines(Property.RELATION);
    }

    @Override
    public void apply(Statement statement, Output out) {
        String value = statement.value();
        Optional<String> canonical = value.length() > LONGEST ? Optional.empty() : Identifiers.canonical(value);
        Optional<String> beside =
                value.length() > Vocabulary.LONGEST ? Optional.empty() : Identifiers.withRemark(value);
        if (canonical.isPresent()) {
            String name = canonical.get();
            out.add(Statement.coded(
                    statement.property(),
                    name,
                    name.startsWith("urn:") || ADDRESS.matcher(name).matches() ? Scheme.URI : null));
        } else if (beside.isPresent()) {
            out.add(statement);
            out.add(Statement.coded(statement.property(), beside.get(), Scheme.URI));
        } else if (value.length() <= Vocabulary.LONGEST && Identifiers.claimsToBeStandard(value)) {
            out.doubt(Finding.Kind.INVALID_IDENTIFIER, statement);
        } else {
            out.add(
                    value.length() <= LONGEST && ADDRESS.matcher(value).matches()
                            ? Statement.coded(statement.property(), value, Scheme.URI)
                            : statement);
        }
    }
}
