package org.sheaf.common;

import static java.util.Objects.requireNonNullElse;

/** What this program calls itself. */
public final class Product {
    /** From the jar's manifest. */
    public static final String VERSION =
            requireNonNullElse(Product.class.getPackage().getImplementationVersion(), "dev");

    private Product() {}
}
