package org.sheaf.alerts;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;
import org.sheaf.common.Json;
import org.sheaf.common.Lines;
import org.sheaf.common.Refusal;
import org.sheaf.db.Outbox;
import org.sheaf.db.Run;
import org.sheaf.harvest.Context;
import org.sheaf.settings.Notices;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Raises one notice for each change in a source's state, and has it delivered in the background. Thread-safe.
 *
 * <p>A notice enters the outbox in the transaction that marks its change as announced. A change that a crash kept from
 * being noticed is found at the next start. While both channels are off, nothing is read or written.
 */
public final class Alerts implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Alerts.class);
    /** Enough to hear that a notice has been taken, which would otherwise be sent again at the next start. */
    private static final Duration SERVER_GRACE = Duration.ofMillis(500);
    /** No other process may come to send what a command leaves behind, so it waits a little longer. */
    private static final Duration COMMAND_GRACE = Duration.ofSeconds(4);

    /** The channels that took a test notice. */
    public record Tested(List<Outbox.Channel> delivered) {}

    private final Context context;
    private final String siteUrl;
    private final Duration grace;
    private final Map<Outbox.Channel, Sender> senders = new EnumMap<>(Outbox.Channel.class);
    private final List<Courier> couriers = new ArrayList<>();

    private Alerts(Context context, Translator translator, String siteUrl, Duration grace) {
        this.context = context;
        this.siteUrl = siteUrl;
        this.grace = grace;
        Notices settings = context.settings().notices();
        if (settings.mail() != null) {
            senders.put(Outbox.Channel.MAIL, new MailSender(settings, settings.mail(), translator));
        }
        if (settings.webhook() != null) {
            senders.put(Outbox.Channel.WEBHOOK, new WebhookSender(settings, settings.webhook(), context.network()));
        }
        senders.forEach((channel, sender) -> couriers.add(new Courier(channel, sender, context)));
        write(() -> context.database().outbox().unexamined().forEach(this::raise));
    }

    /** Sends at once whatever is waiting, since a restart may have mended the settings. */
    public static Alerts forServer(Context context, Translator translator, String publicUrl) {
        Alerts alerts = new Alerts(context, translator, publicUrl, SERVER_GRACE);
        alerts.write(context.database().outbox()::makeAllDue);
        alerts.couriers.forEach(Courier::wake);
        return alerts;
    }

    /** Sends nothing until a run has ended, so that a command that only looks never waits for the network. */
    public static Alerts forCommand(Context context, Translator translator) {
        return new Alerts(context, translator, context.settings().notices().siteUrl(), COMMAND_GRACE);
    }

    /** Notes what a source's run has changed. It touches only the database, and does not fail with it. */
    public void afterRun(String source) {
        write(() -> raise(source));
        couriers.forEach(Courier::wake);
    }

    /** Sends a test notice through each channel now, past the outbox. Refuses unless all of them take it. */
    public Tested test() {
        if (senders.isEmpty()) {
            throw Refusal.invalid(
                    "Notices are off; set mail.host and mail.to, or webhook.url, and restart the server if one is running.");
        }
        Alert alert = alert(Alert.Event.TEST, null);
        List<String> clauses = new ArrayList<>();
        List<Outbox.Channel> delivered = new ArrayList<>();
        senders.forEach((channel, sender) -> {
            try {
                sender.send(alert);
                delivered.add(channel);
            } catch (Undelivered e) {
                String clause = e.getMessage().replaceFirst("\\.$", "");
                clauses.add(
                        clauses.isEmpty()
                                ? clause
                                : "also, " + Character.toLowerCase(clause.charAt(0)) + clause.substring(1));
            }
        });
        if (clauses.isEmpty()) {
            return new Tested(delivered);
        }
        throw Refusal.failed(String.join("; ", clauses)
                + (delivered.isEmpty() ? "." : " (the " + delivered.get(0).word() + " works)."));
    }

    /** What is not delivered within a moment stays in the outbox. */
    @Override
    public void close() {
        long deadline = System.nanoTime() + grace.toNanos();
        if (couriers.stream().filter(courier -> !courier.finishBy(deadline)).count() > 0) {
            LOG.warn("A notice is still on its way; it is kept for the server, or the next harvest, to send.");
        }
    }

    private void raise(String source) {
        for (Changes.Change change : new Changes(context.database()).take(source)) {
            String content = Json.write(alert(change.event(), change.run()));
            senders.keySet().forEach(channel -> context.database().outbox().add(channel, source, content));
        }
    }

    private Alert alert(Alert.Event event, @Nullable Run run) {
        Instant now = context.clock().instant().truncatedTo(ChronoUnit.MILLIS);
        return new Alert(
                UUID.randomUUID().toString(),
                event,
                run == null ? now : requireNonNullElse(run.finished(), now),
                context.settings().repository().name(),
                run == null ? null : run.source(),
                siteUrl + (run == null ? "/admin" : "/admin/sources/" + run.source()),
                run);
    }

    private void write(Runnable work) {
        try {
            if (!senders.isEmpty()) {
                context.database().atomically(work);
            }
        } catch (JdbiException e) {
            LOG.warn("A notice could not be written ({}); it is raised after the next run or start.", Lines.cause(e));
        }
    }
}
