package org.sheaf.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

/** The UTF-8 that goes before and after some ready-made content. */
public record Frame(byte[] before, byte[] after) {
    /** This frame with more around it. */
    public Frame between(String opening, String closing) {
        return new Frame(
                (opening + new String(before, UTF_8)).getBytes(UTF_8),
                (new String(after, UTF_8) + closing).getBytes(UTF_8));
    }
}
