package org.sheaf.drills;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Keeps asking the provider for a page of a source that has records, while something else troubles the server. */
final class Bystander implements AutoCloseable {
    private static final double SLOWEST_SECONDS = 10;

    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final Server server;
    private final String source;
    private int answers;
    private double slowest;
    private String trouble = "";

    Bystander(Server server, String source) {
        this.server = server;
        this.source = source;
        timer.scheduleWithFixedDelay(this::ask, 0, 250, TimeUnit.MILLISECONDS);
    }

    /** Asks once more, and checks that every answer was right and in time. */
    synchronized void report(Drill drill) {
        ask();
        drill.check(
                trouble.isEmpty() && slowest < SLOWEST_SECONDS,
                "  /oai gave %d answers meanwhile, the slowest in %.1f s. %s",
                answers,
                slowest,
                trouble);
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }

    private synchronized void ask() {
        long start = System.nanoTime();
        try {
            String page =
                    new String(server.oai("verb=ListRecords&metadataPrefix=oai_dc&set=" + source, false), ISO_8859_1);
            if (Walk.liveIn(page) == 0 || !page.contains("</OAI-PMH>")) {
                trouble = "A page was empty or cut.";
            }
            answers++;
        } catch (IOException e) {
            trouble = e.toString();
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
        slowest = Math.max(slowest, Drill.secondsSince(start));
    }
}
