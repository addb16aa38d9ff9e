package org.sheaf.formats;

import java.time.Duration;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.Semaphore;

/** Lends a few sandboxes to all stylesheets, starting them on demand and ending those that stand idle. Thread-safe. */
final class Sandboxes {
    private static final int MOST_AT_ONCE = 2;
    private static final Duration LONGEST_IDLE = Duration.ofMinutes(1);

    private final Semaphore permits = new Semaphore(MOST_AT_ONCE, true);
    private final Deque<Idle> idle = new ConcurrentLinkedDeque<>();
    private final ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1, task -> {
        Thread thread = new Thread(task, "stylesheet-timer");
        thread.setDaemon(true);
        return thread;
    });

    interface Job {
        byte[] run(Sandbox sandbox) throws StylesheetException;
    }

    /** Whoever cancels the retirement before it runs owns the sandbox. */
    private record Idle(Sandbox sandbox, Alarm retirement) {}

    Sandboxes() {
        timer.setRemoveOnCancelPolicy(true);
    }

    /** Waits for a free sandbox, which the job then has to itself. */
    byte[] use(Job job) throws StylesheetException {
        permits.acquireUninterruptibly();
        try {
            Sandbox sandbox = take();
            try {
                return job.run(sandbox);
            } finally {
                idle.push(new Idle(sandbox, new Alarm(timer, LONGEST_IDLE, sandbox::end)));
            }
        } finally {
            permits.release();
        }
    }

    private Sandbox take() throws StylesheetException {
        for (Idle next = idle.poll(); next != null; next = idle.poll()) {
            if (next.retirement().cancel() && next.sandbox().isUsable()) {
                return next.sandbox();
            }
        }
        return Sandbox.start(timer);
    }
}
