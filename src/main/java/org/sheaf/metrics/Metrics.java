package org.sheaf.metrics;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;
import org.sheaf.common.Lines;
import org.sheaf.db.Run;
import org.sheaf.harvest.Context;
import org.sheaf.harvest.Harvests;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sheaf's figures. Micrometer is loaded by the first scrape or OAI request, which a command never makes. Thread-safe. */
public final class Metrics {
    /** Of what {@link #scrape} returns. */
    public static final String CONTENT_TYPE = "text/plain; version=0.0.4; charset=utf-8";

    private static final Logger LOG = LoggerFactory.getLogger(Metrics.class);
    private static final Pattern VERB = Pattern.compile("(?:^|&)verb=([A-Za-z]+)(?:&|$)");
    /** More than the runs of one source that can end between two calls of {@link #afterRun}. */
    private static final int RECENT_RUNS = 10;

    /** A request that is being timed until this is closed. */
    public interface Timing extends AutoCloseable {
        @Override
        void close();
    }

    private final Context context;
    private final Harvests harvests;
    private final Path folder;
    private final RunTotals totals;
    private volatile @Nullable Meters meters;

    /** {@code folder} is on the disk whose free space is reported. */
    public Metrics(Context context, Harvests harvests, Path folder) {
        this.context = context;
        this.harvests = harvests;
        this.folder = folder;
        this.totals = new RunTotals(
                harvests.latest(null, 1).stream().mapToLong(Run::id).max().orElse(0));
    }

    /** Counts the source's runs that have ended. It does not fail with the database. */
    public void afterRun(String source) {
        try {
            totals.count(harvests.latest(source, RECENT_RUNS));
        } catch (JdbiException e) {
            LOG.warn("The run of {} could not be counted yet ({})", source, Lines.cause(e));
        }
    }

    /** Starts timing an OAI-PMH request, given as its URL-encoded arguments. */
    public Timing timeOai(String form) {
        long start = System.nanoTime();
        return () -> {
            long nanos = System.nanoTime() - start;
            Matcher verb = VERB.matcher(form);
            meters().recordOai(verb.find() ? verb.group(1) : "", nanos);
        };
    }

    /** Every figure as it is now, in Prometheus's text format. */
    public String scrape() {
        return meters().scrape();
    }

    private Meters meters() {
        Meters loaded = meters;
        return loaded != null ? loaded : load();
    }

    private synchronized Meters load() {
        Meters loaded = meters;
        if (loaded == null) {
            loaded = new Meters(context, totals, folder);
            meters = loaded;
        }
        return loaded;
    }
}
