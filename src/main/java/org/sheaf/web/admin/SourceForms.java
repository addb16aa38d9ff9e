package org.sheaf.web.admin;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;
import org.sheaf.admin.SourceAdmin;
import org.sheaf.admin.SourceView;
import org.sheaf.common.Refusal;
import org.sheaf.db.Run;
import org.sheaf.db.Sources;
import org.sheaf.harvest.Harvests;
import org.sheaf.harvest.Probe;
import org.sheaf.harvest.http.Url;
import org.sheaf.web.http.Access;
import org.sheaf.web.http.Exchange;
import org.sheaf.web.http.Router;
import org.sheaf.web.http.Statuses;
import org.sheaf.web.page.Views;

/** The pages that add a source, starting from its URL, and that edit one. */
public final class SourceForms {
    /** A probe fails in the words of a run, whose remedies name commands and saved places. The first that fits decides. */
    private static final List<Map.Entry<String, String>> REMEDIES = List.of(
            Map.entry("--username", "ask its admin to let you in, and give the credentials below"),
            Map.entry("--trust-anchor", "if you trust it, paste it or its issuer's below"),
            Map.entry("--url", "find its present address and paste that"),
            Map.entry("--delay", "wait a little and ask again"),
            Map.entry("saved place", "wait a little and ask again"),
            Map.entry("with \"sheaf ", "check the address, the format and the sets"));

    /** {@code report} is null until the repository has answered. {@code now} asks for a harvest at once. */
    public record Adding(
            SourceFields fields,
            boolean now,
            Probe.@Nullable Report report,
            @Nullable String problem) {}

    public record Editing(
            SourceView source,
            SourceFields fields,
            @Nullable String problem) {}

    private final Views views;
    private final SourceAdmin admin;
    private final Sources sources;
    private final Harvests harvests;
    private final ZoneId zone;

    public SourceForms(Views views, SourceAdmin admin, Sources sources, Harvests harvests, ZoneId zone) {
        this.views = views;
        this.admin = admin;
        this.sources = sources;
        this.harvests = harvests;
        this.zone = zone;
    }

    public void addTo(Router router) {
        router.on(
                "GET",
                "/admin/add",
                Access.ADMIN,
                exchange -> views.show(exchange, "admin/add", new Adding(SourceFields.blank(zone), true, null, null)));
        router.on("POST", "/admin/add", this::add);
        router.on(
                "GET",
                "/admin/schedule",
                exchange -> views.show(
                        exchange,
                        "admin/scheduleWords",
                        ScheduleWords.of(
                                views.page(exchange),
                                SourceFields.schedule(exchange.query()),
                                exchange.query("timezone").orElse("UTC").strip())));
        router.on(
                "GET",
                "/admin/sources/{}/edit",
                Access.ADMIN,
                exchange -> views.show(
                        exchange,
                        "admin/edit",
                        new Editing(
                                admin.show(exchange.pathValue()),
                                SourceFields.of(sources.require(exchange.pathValue())),
                                null)));
        router.on("POST", "/admin/sources/{}/edit", this::edit);
    }

    private void add(Exchange exchange) throws IOException {
        SourceFields fields = SourceFields.of(exchange.form());
        boolean now = exchange.form().has("now");
        String problem = null;
        if (exchange.form().get("do").equals("add")) {
            try {
                String name = admin.add(fields.forAdding()).name();
                if (now && !harvests.isBusy(name)) {
                    harvests.start(name, new Run.Order(Run.Trigger.MANUAL, false, false));
                }
                exchange.redirect("/admin/sources/" + name);
                return;
            } catch (Refusal refusal) {
                problem = refusal.getMessage();
            }
        }
        Adding model;
        try {
            Probe.Report report = admin.probe(fields.forProbe());
            boolean first = !exchange.form().has("name");
            model = new Adding(
                    first ? fields.with(freeName(report.url()), report.prefix(), report.askedSets()) : fields,
                    now,
                    report,
                    problem);
        } catch (Refusal refusal) {
            model = new Adding(fields, now, null, requireNonNullElse(problem, withOwnRemedy(refusal.getMessage())));
        }
        views.show(
                exchange, model.problem() == null ? HttpStatus.OK_200 : HttpStatus.BAD_REQUEST_400, "admin/add", model);
    }

    private void edit(Exchange exchange) throws IOException {
        SourceView source = admin.show(exchange.pathValue());
        SourceFields fields = SourceFields.of(exchange.form());
        try {
            admin.edit(
                    source.name(),
                    fields.forEditing(sources.require(source.name()).definition()));
            exchange.redirect("/admin/sources/" + source.name());
        } catch (Refusal refusal) {
            views.show(
                    exchange,
                    Statuses.of(refusal.kind()),
                    "admin/edit",
                    new Editing(source, fields, refusal.getMessage()));
        }
    }

    private static String withOwnRemedy(String sentence) {
        int split = sentence.lastIndexOf("; ");
        return REMEDIES.stream()
                .filter(remedy -> split > 0 && sentence.indexOf(remedy.getKey(), split) > 0)
                .findFirst()
                .map(remedy -> sentence.substring(0, split) + "; " + remedy.getValue() + ".")
                .orElse(sentence);
    }

    /** The host, numbered if a source has that name. */
    private String freeName(String url) {
        String host =
                Url.parse(url).orElseThrow().host().replaceFirst("^www\\.", "").replaceAll("[^a-z0-9._-]+", "-");
        return Stream.iterate(1, n -> n + 1)
                .map(n -> n == 1 ? host : host + "-" + n)
                .filter(name -> sources.find(name).isEmpty())
                .findFirst()
                .orElseThrow();
    }
}
