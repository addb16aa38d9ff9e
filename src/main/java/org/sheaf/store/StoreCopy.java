package org.sheaf.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;

/** The files of a store as they were at one moment, however it changes afterwards. Not thread-safe. */
public interface StoreCopy extends Closeable {
    /** Receives files. */
    interface Sink {
        /** Begins the file with this relative path. The stream is written before the next call, and is not closed. */
        OutputStream next(String name) throws IOException;
    }

    /** How many entries there are, with tombstones and those that are not public. */
    long entries();

    /** Throws {@link StoreException} if a file does not match its checksum. */
    void verify();

    void writeTo(Sink sink) throws IOException;
}
