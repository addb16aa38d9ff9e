package org.sheaf.harvest;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sheaf.common.Amounts;
import org.sheaf.common.Lines;
import org.sheaf.common.Refusal;
import org.sheaf.db.Definition;
import org.sheaf.db.LogLine;
import org.sheaf.dc.Description;
import org.sheaf.harvest.http.Secrets;
import org.sheaf.harvest.notice.Notice;
import org.sheaf.harvest.notice.RemoteFault;
import org.sheaf.harvest.remote.Catalogue;
import org.sheaf.harvest.remote.Observer;
import org.sheaf.harvest.remote.Remote;
import org.sheaf.harvest.response.RemoteRecord;
import org.sheaf.harvest.response.Response;
import org.sheaf.ingest.RejectedException;
import org.sheaf.ingest.Renderer;
import org.sheaf.ingest.Renormalised;
import org.sheaf.oai.ErrorCode;
import org.sheaf.oai.Granularity;
import org.sheaf.oai.Verb;
import org.sheaf.xml.Repair;
import org.sheaf.xml.XmlParser;

/** Looks at a repository and at the first page of its list, without storing anything. */
public final class Probe {
    private static final int MOST_SETS = 1000;
    private static final int MOST_FAULTS = 50;
    private static final int EXAMPLES = 3;
    private static final int MOST_RECORDS = 5000;
    /** Someone is waiting for the answer. */
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    /**
     * What an admin wants to know before adding a source. A part that the repository did not give is null.
     *
     * @param prefix the format that a harvest would take
     * @param moreSets whether there are sets beyond those listed
     * @param size how many records the list holds, deleted ones too
     * @param sampled how many records of the first page were read
     * @param askedSets the sets that the probe was limited to
     * @param examples the first few records, normalised
     */
    public record Report(
            String url,
            @Nullable String name,
            @Nullable String adminEmail,
            @Nullable String granularity,
            @Nullable String deletedRecord,
            @Nullable String earliestDatestamp,
            List<Catalogue.Format> formats,
            String prefix,
            List<Catalogue.NamedSet> sets,
            boolean moreSets,
            @Nullable Long size,
            int sampled,
            List<String> faults,
            List<String> askedSets,
            List<List<Renormalised.Line>> examples) {}

    private final Context context;
    private final Definition definition;
    private final Secrets secrets;
    private final List<String> faults = Collections.synchronizedList(new ArrayList<>());
    private @Nullable Long size;
    private int sampled;
    private final List<List<Renormalised.Line>> examples = new ArrayList<>();

    private Probe(Context context, Definition definition) {
        this.context = context;
        this.definition = definition;
        this.secrets = new Secrets(definition);
    }

    /** Refuses if the address does not answer as a repository at all. */
    public static Report of(Context context, Definition definition) {
        Probe probe = new Probe(context, definition);
        try {
            return probe.look();
        } catch (RemoteFault fault) {
            throw Refusal.failed(probe.secrets.scrub(Notice.sentence(fault.reason())));
        }
    }

    private Report look() throws RemoteFault {
        long start = System.nanoTime();
        Observer observer = new Observer() {
            @Override
            public void log(LogLine.Kind kind, String text) {
                if (kind != LogLine.Kind.REQUEST) {
                    fault(text + ".");
                }
            }

            @Override
            public void heartbeat() {
                if (Duration.ofNanos(System.nanoTime() - start)
                                .compareTo(
                                        context.settings().harvest().timeout().plus(PATIENCE))
                        > 0) {
                    throw Refusal.failed(Notice.sentence(Notice.TIMED_OUT.with(
                            Amounts.of(context.settings().harvest().timeout()))));
                }
            }
        };
        try (Remote remote = new Remote(
                definition, context.network(), context.settings().withoutRetries(), observer, context.clock())) {
            Catalogue catalogue = new Catalogue(remote, observer);
            Optional<Catalogue.Identity> identity = catalogue.identify();
            List<Catalogue.Format> formats = catalogue.formats();
            String prefix = requireNonNullElse(
                    definition.prefix(), Catalogue.richestFirst(formats).get(0));
            try (Response page = remote.ask(
                    Segment.of(definition, null).get(0).request(Verb.LIST_RECORDS, prefix, Granularity.DAY), 0)) {
                examine(page);
            } catch (RemoteFault fault) {
                if (identity.isEmpty()) {
                    throw fault;
                }
                fault("The first page failed. " + fault.happening() + ".");
            }
            List<Catalogue.NamedSet> sets = new ArrayList<>();
            AtomicBoolean more = new AtomicBoolean();
            catalogue.sets(set -> {
                more.set(sets.size() == MOST_SETS
                        || Duration.ofNanos(System.nanoTime() - start).compareTo(PATIENCE) > 0);
                return !more.get() && sets.add(set);
            });
            Function<Function<Catalogue.Identity, String>, Optional<String>> part =
                    get -> identity.map(get).filter(text -> !text.isEmpty());
            return new Report(
                    secrets.shownUrl(),
                    part.apply(Catalogue.Identity::name).orElse(null),
                    part.apply(Catalogue.Identity::adminEmail).orElse(null),
                    part.apply(known -> known.granularity().word()).orElse(null),
                    part.apply(Catalogue.Identity::deletedRecord).orElse(null),
                    part.apply(Catalogue.Identity::earliestDatestamp).orElse(null),
                    formats,
                    prefix,
                    sets,
                    more.get(),
                    size,
                    sampled,
                    List.copyOf(faults),
                    definition.sets(),
                    examples);
        }
    }

    private void examine(Response page) {
        Response.RemoteError error = page.error();
        if (error != null && !error.is(ErrorCode.NO_RECORDS_MATCH)) {
            fault("The first page is the error " + error.code() + " (" + Lines.quote(error.message()) + ").");
            return;
        }
        size = page.token() == null ? Long.valueOf(page.size()) : page.completeListSize();
        noteRepairs("the page", page.repairs());
        if (page.date() == null) {
            fault("The page has no readable date, so every harvest will be a full one.");
        }
        Submissions submissions =
                new Submissions(secrets.shownUrl(), context.settings().limits().record(), context.clock());
        Renderer renderer =
                new Renderer(new XmlParser(context.settings().limits().xmlDepth()));
        for (; sampled < Math.min(page.size(), MOST_RECORDS); sampled++) {
            RemoteRecord record = page.record(sampled);
            String name = "record "
                    + (record.identifier() == null
                            ? String.valueOf(sampled + 1)
                            : Lines.quote(String.valueOf(record.identifier())));
            try {
                if (!record.isDeleted()) {
                    Description description = renderer.render(submissions.of(record), record.repairs())
                            .normalised()
                            .description();
                    if (examples.size() < EXAMPLES) {
                        examples.add(description.statements().stream()
                                .limit(100)
                                .map(Renormalised.Line::of)
                                .toList());
                    }
                }
                noteRepairs(name, record.repairs());
            } catch (RejectedException e) {
                fault("Would reject " + name + ". " + e.getMessage());
            }
        }
    }

    private void noteRepairs(String what, Set<Repair> repairs) {
        if (!repairs.isEmpty()) {
            fault("Repaired " + what + ": " + Repair.describe(repairs) + ".");
        }
    }

    private void fault(String sentence) {
        if (faults.size() <= MOST_FAULTS) {
            faults.add(
                    faults.size() == MOST_FAULTS
                            ? "There are more faults than these."
                            : Lines.brief(secrets.scrub(sentence), 500));
        }
    }
}
