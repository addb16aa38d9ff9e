package org.sheaf.ingest;

/** One record cannot be taken. The message is a sentence that says why. */
public final class RejectedException extends Exception {
    public RejectedException(String reason) {
        super(reason, null, false, false);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
