package org.sheaf.alerts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.sheaf.db.Database;
import org.sheaf.db.Outbox;
import org.sheaf.db.Run;
import org.sheaf.db.Source;
import org.sheaf.harvest.Progress;
import org.sheaf.harvest.notice.Notice;

/** Compares a source's state with what was last announced about it. */
final class Changes {
    /** A change of state, and the run that made it. */
    record Change(Alert.Event event, Run run) {}

    private final Database database;

    Changes(Database database) {
        this.database = database;
    }

    /** What has not been announced yet, which from now on counts as announced. Call it in a transaction. */
    List<Change> take(String name) {
        Source source = database.sources().find(name).orElse(null);
        List<Run> latest = database.runs().latest(name, 1);
        if (source == null || source.isRemoved() || latest.isEmpty()) {
            return List.of();
        }
        Outbox.Troubles before = database.outbox().announced(name);
        boolean failing = source.failures() > 0;
        boolean held = Progress.load(database.places(), source).heldDeletions() > 0;
        List<Change> changes = new ArrayList<>();
        if (failing != before.failing()) {
            Set<Run.Status> causes =
                    failing ? Set.of(Run.Status.FAILED) : Set.of(Run.Status.SUCCEEDED, Run.Status.PARTIAL);
            last(name, run -> causes.contains(run.status()))
                    .ifPresent(
                            run -> changes.add(new Change(failing ? Alert.Event.FAILING : Alert.Event.RECOVERED, run)));
        }
        if (held && !before.held()) {
            // Deletions are held before their run ends. Until a run has said so, there is nothing to announce.
            Optional<Run> holding = last(
                            name, run -> run.status() == Run.Status.SUCCEEDED || run.status() == Run.Status.PARTIAL)
                    .filter(run -> run.reasons().stream()
                            .anyMatch(reason -> reason.code().equals(Notice.DELETIONS_HELD.code())));
            holding.ifPresent(run -> changes.add(new Change(Alert.Event.DELETIONS_HELD, run)));
            held = holding.isPresent();
        }
        // A run that is still under way must be looked at again, also if a crash comes between its end and that.
        Run examined = latest.get(0).status().isOver()
                ? latest.get(0)
                : last(name, run -> run.status().isOver()).orElse(null);
        if (examined != null) {
            database.outbox().setAnnounced(name, examined.id(), new Outbox.Troubles(failing, held));
        }
        return changes;
    }

    private Optional<Run> last(String source, Predicate<Run> test) {
        return database.runs().latest(source, Integer.MAX_VALUE).stream()
                .filter(test)
                .findFirst();
    }
}
