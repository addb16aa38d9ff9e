package org.sheaf.formats;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sheaf.dc.Property;
import org.sheaf.dc.Scheme;

/** What a crosswalk does with a field. */
sealed interface Target {
    /** Publishes the value. {@code kind} is a kind of identifier, or empty. */
    record Mapped(Property property, @Nullable Scheme scheme, String kind) implements Target {
        static Mapped to(Property property) {
            return new Mapped(property, null, "");
        }
    }

    enum Omitted implements Target {
        /** Private, or about the record and not the resource. Not even a finding quotes it. */
        WITHHELD,
        UNMAPPED
    }

    /** Reads a table's cells: a term, {@code -} or {@code ?}, and then perhaps a scheme or a kind of identifier. */
    static Target parse(List<String> cells) {
        String term = cells.get(0);
        if (term.equals("-") || term.equals("?")) {
            return term.equals("-") ? Omitted.WITHHELD : Omitted.UNMAPPED;
        }
        String detail = cells.size() > 1 ? cells.get(1) : "";
        Scheme scheme = Scheme.named(detail).orElse(null);
        return new Mapped(
                Property.named(term).orElseThrow(() -> new IllegalStateException("No property is called " + term)),
                scheme,
                scheme == null ? detail : "");
    }

    default boolean is(Property property) {
        return this instanceof Mapped mapped && mapped.property() == property;
    }

    default Target withScheme(@Nullable Scheme scheme) {
        return scheme != null && this instanceof Mapped mapped
                ? new Mapped(mapped.property(), scheme, mapped.kind())
                : this;
    }
}
