package org.sheaf.store;

import org.jspecify.annotations.Nullable;

/** The store could not read or write. What was committed before is intact. */
public final class StoreException extends RuntimeException {
    public StoreException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
