package org.sheaf.common;

/** Something was asked that cannot be done. The message is one sentence for the user, with the cause and the remedy. */
public final class Refusal extends RuntimeException {
    /** Decides the HTTP status and the exit status. */
    public enum Kind {
        /** The request or a setting is wrong. */
        INVALID,
        /** Nobody is signed in, and there is no good token. */
        UNAUTHENTICATED,
        FORBIDDEN,
        NOT_FOUND,
        /** The request is fine, but not in the present state. */
        CONFLICT,
        TOO_LARGE,
        /** Something around Sheaf is in the way: a disk, a port, a remote repository. */
        FAILED
    }

    private final Kind kind;

    public Refusal(Kind kind, String sentence) {
        super(sentence);
        this.kind = kind;
    }

    public static Refusal invalid(String sentence) {
        return new Refusal(Kind.INVALID, sentence);
    }

    public static Refusal failed(String sentence) {
        return new Refusal(Kind.FAILED, sentence);
    }

    public Kind kind() {
        return kind;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
