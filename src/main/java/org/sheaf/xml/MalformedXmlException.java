package org.sheaf.xml;

/** XML that is not well-formed even after repair, or that is past a limit. The message is a phrase that says how. */
public final class MalformedXmlException extends Exception {
    public MalformedXmlException(String message) {
        super(message, null, false, false);
    }
}
