package org.sheaf.accounts;

/** There have been too many wrong passwords, so this one was not looked at. */
public final class Throttled extends RuntimeException {
    private final long seconds;

    Throttled(long seconds) {
        super("There have been too many wrong passwords; try again in " + seconds + " s.", null, false, false);
        this.seconds = seconds;
    }

    /** How long until the next attempt is taken. */
    public long seconds() {
        return seconds;
    }
}
