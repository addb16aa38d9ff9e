package org.sheaf.provider;

import java.io.IOException;
import java.io.OutputStream;
import org.sheaf.oai.envelope.Body;

/** The body of a response, and what writes the ready-made XML that goes inside it. */
record Answer(Body body, Content content) {
    /** Writes at the body's place for content. */
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    static Answer of(Body body) {
        return new Answer(body, out -> {});
    }
}
