package org.sheaf.store.lucene;

import static java.util.Objects.requireNonNullElse;

import org.sheaf.store.StoreException;

/** Puts Lucene's failures into words. */
final class Failures {
    private Failures() {}

    static StoreException reading(Throwable cause) {
        return new StoreException("The index could not be read (" + root(cause) + ")", cause);
    }

    static StoreException writing(Throwable cause) {
        return new StoreException("The index could not be written (" + root(cause) + ")", cause);
    }

    private static String root(Throwable failure) {
        return failure.getCause() == null
                ? requireNonNullElse(failure.getMessage(), failure.toString())
                : root(failure.getCause());
    }
}
