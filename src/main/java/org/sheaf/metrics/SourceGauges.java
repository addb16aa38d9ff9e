package org.sheaf.metrics;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.sheaf.db.Database;
import org.sheaf.db.Source;
import org.sheaf.db.Standings;
import org.sheaf.harvest.Context;
import org.sheaf.harvest.Progress;
import org.sheaf.store.Snapshot;

/** The gauges that each source has, which come and go with it. Not thread-safe. */
final class SourceGauges {
    private record Figures(long records, boolean failing, long held, long rejected, long lastSuccess) {}

    private record Family(MultiGauge gauge, ToLongFunction<Figures> value) {}

    private final Context context;
    private final MeterRegistry registry;
    private final List<Family> families = new ArrayList<>();
    private final Map<String, Figures> figures = new HashMap<>();

    SourceGauges(Context context, MeterRegistry registry) {
        this.context = context;
        this.registry = registry;
        add("records", "Live records", Figures::records);
        add("failing", "1 from a failed run until the source recovers", source -> source.failing() ? 1 : 0);
        add("held.deletions", "Missing records whose deletion waits to be accepted", Figures::held);
        add("rejected.records", "Records that stand rejected", Figures::rejected);
        add("last.success.timestamp.seconds", "When the last run that succeeded ended, or 0", Figures::lastSuccess);
    }

    void refresh() {
        Database database = context.database();
        Map<String, Standings.Standing> standings = database.standings().bySource();
        figures.clear();
        try (Snapshot snapshot = context.ingest().snapshot()) {
            for (Source source : database.sources().all()) {
                if (!source.isRemoved()) {
                    Standings.Standing standing = standings.getOrDefault(source.name(), Standings.Standing.NEW);
                    figures.put(
                            source.name(),
                            new Figures(
                                    snapshot.countLive(source.name()),
                                    source.failures() > 0,
                                    Progress.load(database.places(), source).heldDeletions(),
                                    standing.rejected(),
                                    requireNonNullElse(standing.lastSuccess(), Instant.EPOCH)
                                            .getEpochSecond()));
                }
            }
        }
        for (Family family : families) {
            List<MultiGauge.Row<?>> rows = new ArrayList<>();
            for (String name : figures.keySet()) {
                rows.add(MultiGauge.Row.of(
                        Tags.of("source", name), () -> family.value().applyAsLong(requireNonNull(figures.get(name)))));
            }
            family.gauge().register(rows);
        }
    }

    private void add(String name, String description, ToLongFunction<Figures> value) {
        families.add(new Family(
                MultiGauge.builder("sheaf.source." + name)
                        .description(description)
                        .register(registry),
                value));
    }
}
