package org.sheaf.formats;

import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** A delayed action that either runs or is cancelled. A {@link Future} alone reports success in cancelling one under way. */
final class Alarm {
    private final AtomicBoolean settled = new AtomicBoolean();
    private final Future<?> pending;

    Alarm(ScheduledExecutorService timer, Duration delay, Runnable action) {
        pending = timer.schedule(
                () -> {
                    if (settled.compareAndSet(false, true)) {
                        action.run();
                    }
                },
                delay.toMillis(),
                TimeUnit.MILLISECONDS);
    }

    /** Whether this call kept the action from running. */
    boolean cancel() {
        pending.cancel(false);
        return settled.compareAndSet(false, true);
    }
}
