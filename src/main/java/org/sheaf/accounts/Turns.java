package org.sheaf.accounts;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.sheaf.common.Refusal;

/** Lets only a few passwords be hashed at a time, so that a flood of sign-ins leaves processors and threads for the rest. */
final class Turns {
    static final int MOST_STRANGERS = 64;

    private final Semaphore working =
            new Semaphore(Math.max(1, Runtime.getRuntime().availableProcessors() / 2), true);
    private final Semaphore strangers = new Semaphore(MOST_STRANGERS);

    /** Waits for a turn, however long the queue is. */
    <T> T take(Supplier<T> work) {
        working.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            working.release();
        }
    }

    /** Waits for a turn, or refuses at once if the queue is full. */
    <T> T takeAsStranger(Supplier<T> work) {
        if (!strangers.tryAcquire()) {
            throw Refusal.failed("More than " + MOST_STRANGERS + " sign-ins are waiting; try again in a moment.");
        }
        try {
            return take(work);
        } finally {
            strangers.release();
        }
    }
}
