package org.sheaf.alerts;

/** A notice did not arrive. The message is one sentence with the cause and the remedy, and holds no secret. */
final class Undelivered extends Exception {
    private final boolean inPart;

    Undelivered(String sentence) {
        this(sentence, false);
    }

    Undelivered(String sentence, boolean inPart) {
        super(sentence);
        this.inPart = inPart;
    }

    /** Whether some recipients have it, so that another attempt would give it to them twice. */
    boolean isInPart() {
        return inPart;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
