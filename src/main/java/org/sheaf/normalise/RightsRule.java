package org.sheaf.normalise;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sheaf.dc.Finding;
import org.sheaf.dc.Property;
import org.sheaf.dc.Scheme;
import org.sheaf.dc.Statement;

/** Gives licences by their canonical addresses, and access levels as {@code accessRights}. */
final class RightsRule implements Rule {
    private static final String OPENAIRE = "info:eu-repo/semantics/";
    private static final Map<String, String> LEVELS = new Vocabulary("access-levels.txt").index(Vocabulary::key);
    private static final Map<String, String> OTHER_LICENCES = new Vocabulary("licences.txt").index(Vocabulary::key);
    private static final Pattern OTHER_LEVEL =
            Pattern.compile("https?://purl\\.org/(?:coar/access_right/c_\\w{4}|eprint/accessRights/\\w+)");
    private static final Pattern HINT = Pattern.compile("(?iu)commons|\\bcc|коммонс|public domain mark|\\d\\.\\d");
    /** A longer text is a legal notice, in which a licence may be named for any reason. */
    private static final int LONGEST_NOTICE = 1000;

    @Override
    public boolean appliesTo(Property property) {
        return property.refines(Property.RIGHTS);
    }

    @Override
    public void apply(Statement statement, Output out) {
        String value = statement.value();
        String key =
                value.length() > Vocabulary.LONGEST ? "" : Vocabulary.key(value.replaceFirst("(?i)^" + OPENAIRE, ""));
        String level = value.contains("?") ? null : LEVELS.get(key);
        Matcher address = Licence.ADDRESS.matcher(value);
        if (level != null || OTHER_LEVEL.matcher(value).matches()) {
            out.add(Statement.coded(Property.ACCESS_RIGHTS, level != null ? OPENAIRE + level : value, Scheme.URI));
        } else if (address.matches()) {
            Licence.at(address)
                    .address()
                    .ifPresentOrElse(
                            url -> out.add(licence(url)), () -> out.doubt(Finding.Kind.UNCLEAR_LICENCE, statement));
        } else {
            out.add(statement);
            // "GPLv2+" allows later versions too.
            Optional.ofNullable(value.contains("+") ? null : OTHER_LICENCES.get(key))
                    .ifPresentOrElse(url -> out.add(licence(url)), () -> addMentioned(statement, out));
        }
    }

    private static void addMentioned(Statement statement, Output out) {
        if (statement.value().length() <= LONGEST_NOTICE
                && HINT.matcher(statement.value()).find()) {
            LicenceMentions mentions = new LicenceMentions(statement.value());
            Optional<String> address = mentions.address();
            address.ifPresent(url -> out.add(licence(url)));
            if (address.isEmpty() && !mentions.isEmpty()) {
                out.report(Finding.about(Finding.Kind.UNCLEAR_LICENCE, statement));
            }
        }
    }

    private static Statement licence(String address) {
        return Statement.coded(Property.LICENSE, address, Scheme.URI);
    }
}
