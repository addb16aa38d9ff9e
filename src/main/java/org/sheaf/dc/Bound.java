package org.sheaf.dc;

import java.util.List;

/**
 * A property's domain or range.
 *
 * @param strict whether membership follows from using the property; if not, the classes are only suggested, which the
 *     standard calls "domain includes" and "range includes"
 */
public record Bound(List<RdfClass> classes, boolean strict) {
    public Bound {
        classes = List.copyOf(classes);
    }
}
