package org.sheaf.metrics;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.sheaf.db.Outbox;
import org.sheaf.db.Run;
import org.sheaf.harvest.Context;
import org.sheaf.oai.Verb;

/** The registry and its meters. No label takes its value from a request or a remote repository. Thread-safe. */
final class Meters {
    private static final Duration[] BUCKETS = LongStream.of(5, 25, 100, 250, 1000, 2500, 10_000, 60_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final Map<String, Timer> verbs = new HashMap<>();
    private final Timer otherVerbs;
    private final SourceGauges sources;

    Meters(Context context, RunTotals totals, Path folder) {
        sources = new SourceGauges(context, registry);
        Arrays.stream(Verb.values()).forEach(verb -> verbs.put(verb.word(), timer(verb.word())));
        otherVerbs = timer("other");
        Arrays.stream(Run.Status.values())
                .filter(Run.Status::isOver)
                .forEach(status -> FunctionCounter.builder("sheaf.runs", totals, all -> (double) all.runs(status))
                        .description("Runs that have ended since Sheaf started")
                        .tag("status", status.word())
                        .register(registry));
        for (String effect : RunTotals.EFFECTS.keySet()) {
            FunctionCounter.builder("sheaf.harvested.records", totals, all -> (double) all.records(effect))
                    .description("What those runs did to records")
                    .tag("effect", effect)
                    .register(registry);
        }
        for (Outbox.Channel channel : Outbox.Channel.values()) {
            Gauge.builder(
                            "sheaf.notices.waiting",
                            () -> context.database().outbox().count(channel))
                    .description("Notices that have not been delivered yet")
                    .tag("channel", channel.word())
                    .register(registry);
        }
        Gauge.builder("sheaf.disk.free.bytes", folder.toFile()::getUsableSpace)
                .description("Usable space on the disk that holds the data folder")
                .register(registry);
        Gauge.builder("sheaf.disk.size.bytes", folder.toFile()::getTotalSpace)
                .description("The size of that disk")
                .register(registry);
        new JvmMemoryMetrics().bindTo(registry);
    }

    void recordOai(String verb, long nanos) {
        verbs.getOrDefault(verb, otherVerbs).record(nanos, TimeUnit.NANOSECONDS);
    }

    synchronized String scrape() {
        sources.refresh();
        return registry.scrape();
    }

    private Timer timer(String verb) {
        return Timer.builder("sheaf.oai.requests")
                .description("OAI-PMH requests, timed until the last byte is sent")
                .tag("verb", verb)
                .serviceLevelObjectives(BUCKETS)
                .register(registry);
    }
}
