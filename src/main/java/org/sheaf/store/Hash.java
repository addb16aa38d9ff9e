package org.sheaf.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The first 128 bits of a SHA-256. */
public record Hash(long high, long low) {
    public static final Hash NONE = new Hash(0, 0);

    /** Hashes a list of parts, so that moving a byte from one part to the next changes the result. */
    public static final class Builder {
        private final MessageDigest digest;

        public Builder() {
            try {
                digest = MessageDigest.getInstance("SHA-256");
            } catch (NoSuchAlgorithmException e) {
                throw new IllegalStateException("Every Java runtime has SHA-256", e);
            }
        }

        public Builder add(byte[] part) {
            digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(part.length).array());
            digest.update(part);
            return this;
        }

        public Builder add(String part) {
            return add(part.getBytes(UTF_8));
        }

        public Hash build() {
            ByteBuffer bits = ByteBuffer.wrap(digest.digest());
            return new Hash(bits.getLong(), bits.getLong());
        }
    }
}
