package org.sheaf.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.sheaf.common.Refusal;

/** Lets a command end in good order on Ctrl-C or SIGTERM. Thread-safe. */
public final class Signals {
    private static final long PATIENCE_SECONDS = 40;

    private final CountDownLatch raised = new CountDownLatch(1);
    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean watched;

    /** Asks the command to end. */
    public void raise() {
        raised.countDown();
    }

    /** Keeps the process alive until a command that is watching has ended. */
    void raiseAndWait() {
        raise();
        if (watched) {
            await(finished, PATIENCE_SECONDS);
        }
    }

    void finished() {
        finished.countDown();
    }

    /** Says that the command will look out for a signal from now on. */
    void watch() {
        watched = true;
    }

    /** Watches, and gives a step for long work to repeat, which refuses with this sentence once a signal has come. */
    Runnable pulse(String sentence) {
        watch();
        return () -> {
            if (isRaised()) {
                throw Refusal.failed(sentence);
            }
        };
    }

    boolean isRaised() {
        return raised.getCount() == 0;
    }

    void awaitRaised() {
        await(raised, Long.MAX_VALUE);
    }

    private static boolean await(CountDownLatch latch, long seconds) {
        try {
            return latch.await(seconds, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
