package org.sheaf.harvest.notice;

import java.time.Duration;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sheaf.db.Run;

/** A request got no usable answer. */
public final class RemoteFault extends Exception {
    /** What is worth trying next. */
    public enum Kind {
        /** The same request may work in a while. */
        PASSING,
        /** The same request will fail again, but another may work. */
        LASTING,
        /** Nothing more is to be asked in this run. */
        FINAL
    }

    private final Kind kind;
    private final Run.Reason reason;
    private final @Nullable Duration retryAfter;

    public RemoteFault(Kind kind, Run.Reason reason, @Nullable Duration retryAfter) {
        super(Notice.sentence(reason), null, false, false);
        this.kind = kind;
        this.reason = reason;
        this.retryAfter = retryAfter;
    }

    public static RemoteFault passing(Run.Reason reason) {
        return new RemoteFault(Kind.PASSING, reason, null);
    }

    public static RemoteFault lasting(Run.Reason reason) {
        return new RemoteFault(Kind.LASTING, reason, null);
    }

    public static RemoteFault fatal(Run.Reason reason) {
        return new RemoteFault(Kind.FINAL, reason, null);
    }

    public Kind kind() {
        return kind;
    }

    public Run.Reason reason() {
        return reason;
    }

    public boolean is(Notice... notices) {
        return Arrays.asList(notices).contains(Notice.of(reason));
    }

    /** How long the remote asked us to wait. */
    public @Nullable Duration retryAfter() {
        return retryAfter;
    }

    /** What happened, without the advice. */
    public String happening() {
        String sentence = Notice.sentence(reason);
        return sentence.substring(0, sentence.lastIndexOf("; "));
    }
}
