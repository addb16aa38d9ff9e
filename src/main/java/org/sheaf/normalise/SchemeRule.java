package org.sheaf.normalise;

import java.net.URI;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.sheaf.dc.DcmiType;
import org.sheaf.dc.Property;
import org.sheaf.dc.Scheme;
import org.sheaf.dc.Statement;

/** Takes an encoding scheme off a value that is not valid in it. The subject schemes have no syntax to check. */
final class SchemeRule implements Rule {
    private static final Pattern URI = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*+:\\S++");
    private static final Pattern TAG = Pattern.compile("[A-Za-z]{2,3}(?:-[A-Za-z0-9]{1,8}){0,15}");

    @Override
    public boolean appliesTo(Property property) {
        return true;
    }

    @Override
    public void apply(Statement statement, Output out) {
        Scheme scheme = statement.scheme();
        out.add(scheme == null || allows(scheme, statement.value()) ? statement : statement.withScheme(null));
    }

    private static boolean allows(Scheme scheme, String value) {
        return switch (scheme) {
            case W3CDTF -> Edtf.isW3cdtf(value);
            case DCMI_TYPE -> DcmiType.named(value).isPresent();
            case IMT -> FormatRule.isMediaType(value);
            case URI -> URI.matcher(value).matches();
            case RFC1766, RFC3066, RFC4646 -> TAG.matcher(value).matches();
            case ISO639_2, ISO639_3 -> value.matches("[a-z]{3}");
            case ISO3166 -> value.matches("[A-Z]{2,3}|\\d{3}|[A-Z]{2}-[A-Z0-9]{1,3}");
            case PERIOD -> hasComponent(value, "start=", "end=", "name=");
            case POINT -> hasComponent(value, "east=", "north=");
            case BOX -> hasComponent(value, "northlimit=", "eastlimit=", "southlimit=", "westlimit=");
            case DDC, LCC, LCSH, MESH, TGN, UDC -> true;
        };
    }

    private static boolean hasComponent(String value, String... labels) {
        return Arrays.stream(labels).anyMatch(value::contains);
    }
}
