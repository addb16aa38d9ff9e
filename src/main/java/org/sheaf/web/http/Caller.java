package org.sheaf.web.http;

/**
 * Who made a request.
 *
 * @param csrf what a form must send back in its field {@code csrf}; empty if the caller came with a token
 */
public record Caller(String name, boolean isAdmin, String csrf) {
    /** False for a token, whose name may be the same as some account's. */
    public boolean hasSession() {
        return !csrf.isEmpty();
    }
}
