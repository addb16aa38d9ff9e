package org.sheaf.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.List;

/** What passes between a {@link Sandbox} and its process. Each request has one reply. */
final class SandboxMessage {
    enum Kind {
        LOAD,
        TRANSFORM,
        DONE,
        FAILED
    }

    private static final List<Kind> KINDS = List.of(Kind.values());

    private final Kind kind;
    private final byte[] body;

    SandboxMessage(Kind kind, byte[] body) {
        this.kind = kind;
        this.body = body;
    }

    /** Throws {@link EOFException} once the other side has gone. */
    static SandboxMessage readFrom(DataInputStream in, int longest) throws IOException {
        int kind = in.readUnsignedByte();
        int length = in.readInt();
        if (kind >= KINDS.size() || length < 0 || length > longest) {
            throw new IOException("garbled message");
        }
        byte[] body = new byte[length];
        in.readFully(body);
        return new SandboxMessage(KINDS.get(kind), body);
    }

    void writeTo(DataOutputStream out) throws IOException {
        out.writeByte(KINDS.indexOf(kind));
        out.writeInt(body.length);
        out.write(body);
        out.flush();
    }

    Kind kind() {
        return kind;
    }

    byte[] body() {
        return body;
    }

    String text() {
        return new String(body, UTF_8);
    }
}
