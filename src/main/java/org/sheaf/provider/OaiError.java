package org.sheaf.provider;

import org.sheaf.oai.ErrorCode;
import org.sheaf.oai.envelope.Body;

/** The request is answered with an {@code error}. */
final class OaiError extends Exception {
    private final ErrorCode code;

    OaiError(ErrorCode code, String message) {
        super(message, null, false, false);
        this.code = code;
    }

    Body body() {
        return new Body.Problem(code, String.valueOf(getMessage()));
    }

    /** The protocol forbids echoing a request whose verb or arguments are bad. */
    boolean allowsEcho() {
        return code != ErrorCode.BAD_VERB && code != ErrorCode.BAD_ARGUMENT;
    }
}
