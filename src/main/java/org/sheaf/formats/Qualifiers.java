package org.sheaf.formats;

import org.sheaf.dc.Property;

/** Reads the dotted names of qualified Dublin Core, such as {@code date.created}. */
final class Qualifiers {
    private static final Table<Target> DOTTED = Table.crosswalk("dotted.tsv");

    private Qualifiers() {}

    /** The finest property that the name stands for. An unknown qualifier leaves the element as it is. */
    static Target target(String name) {
        int dot = name.indexOf('.');
        if (dot < 0) {
            return Property.named(name).<Target>map(Target.Mapped::to).orElse(Target.Omitted.UNMAPPED);
        }
        return DOTTED.find(name)
                .or(() -> Property.named(name.substring(0, dot)).map(base -> refined(base, name.substring(dot + 1))))
                .orElse(Target.Omitted.UNMAPPED);
    }

    private static Target refined(Property base, String qualifiers) {
        int dot = qualifiers.indexOf('.');
        String qualifier = dot < 0 ? qualifiers : qualifiers.substring(0, dot);
        Property finest = Property.named(qualifier)
                .filter(finer -> finer.refines(base) || (base == Property.RIGHTS && finer == Property.RIGHTS_HOLDER))
                .orElse(base);
        return new Target.Mapped(finest, Codes.scheme(qualifiers.substring(dot + 1)), "");
    }
}
