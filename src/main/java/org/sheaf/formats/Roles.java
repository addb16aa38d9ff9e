package org.sheaf.formats;

import java.util.List;
import java.util.stream.Stream;
import org.sheaf.dc.Property;

/** Tells a creator from a contributor by a MARC relator, which MARC 21 and MODS share. */
final class Roles {
    private static final Table<Target> RELATORS = Table.crosswalk("relators.tsv");

    private Roles() {}

    /**
     * The property for a name with these relator codes, terms or addresses. A role that makes a creator wins, and one
     * that the table lacks makes a contributor.
     */
    static Property of(Stream<String> roles, Property withoutRole) {
        List<Property> properties = roles.map(role -> role.substring(role.lastIndexOf('/') + 1)
                        .replace(".", "")
                        .replace(",", "")
                        .strip())
                .filter(role -> !role.isEmpty())
                .map(role -> RELATORS.find(role).orElse(null) instanceof Target.Mapped mapped
                        ? mapped.property()
                        : Property.CONTRIBUTOR)
                .toList();
        return properties.contains(Property.CREATOR)
                ? Property.CREATOR
                : properties.stream().findFirst().orElse(withoutRole);
    }
}
