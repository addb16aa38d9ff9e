package org.sheaf.oai;

import java.util.regex.Pattern;
import org.sheaf.xml.XsdTypes;

/** The oai-identifier scheme, as Sheaf names records in it. */
public final class OaiIdentifiers {
    private static final Pattern REPOSITORY =
            Pattern.compile("[a-zA-Z][a-zA-Z0-9-]{0,62}(?:\\.[a-zA-Z][a-zA-Z0-9-]{0,62}){1,20}");

    private OaiIdentifiers() {}

    public static boolean isRepositoryIdentifier(String text) {
        return REPOSITORY.matcher(text).matches();
    }

    /** Different local identifiers always give different names. */
    public static String of(String repository, String source, String localId) {
        return "oai:" + repository + ":" + source + ":" + XsdTypes.percentEncode(localId, "-_.!~*'();/?:@&=+$,");
    }
}
