package org.sheaf.formats;

import java.util.Optional;
import org.sheaf.dc.Property;

/** Reads the dotted names of qualified Dublin Core, such as {@code date.created}. */
final class Qualifiers {
    private Qualifiers() {}

    /** The finest property that the pair stands for. An unknown qualifier leaves the element as it is. */
    static Optional<Property> property(String element, String qualifier) {
        return Property.named(element)
                .map(base -> Property.named(qualifier)
                        .filter(finer -> finer.refines(base))
                        .orElse(base));
    }
}
