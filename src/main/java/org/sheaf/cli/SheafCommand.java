package org.sheaf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sheaf.admin.Overhauls;
import org.sheaf.app.Sheaf;
import org.sheaf.common.Lines;
import org.sheaf.common.Refusal;
import org.sheaf.db.LogLine;
import org.sheaf.db.Rejection;
import org.sheaf.db.Run;
import org.sheaf.harvest.Probe;
import org.sheaf.ingest.Renormalised;
import org.sheaf.quality.QualityReport;
import org.sheaf.settings.Settings;
import org.sheaf.web.http.Messages;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The root command, with the subcommands that are a single call. */
@Command(
        name = "sheaf",
        description = "Harvests OAI-PMH repositories and publishes their records as Dublin Core.",
        synopsisSubcommandLabel = "COMMAND",
        footer = "%nExit status: 0 done; 1 failed; 2 wrong usage or settings; 3 done in part.")
final class SheafCommand {
    @Mixin
    final Invocation invocation;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    SheafCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Command(description = "List runs, newest first.")
    int runs(
            @Parameters(arity = "0..1", paramLabel = "NAME", description = "Only this source's.") @Nullable String name,
            @Option(names = "--limit", paramLabel = "N", defaultValue = "100", description = "How many (default: 100).")
                    int limit) {
        return invocation.call(
                api -> api.get(
                        "/api/runs?limit=" + limit + (name == null ? "" : "&source=" + Api.encode(name)), Run[].class),
                Reports::runs);
    }

    @Command(description = "Show a run's requests, waits, repairs and rejections.")
    int log(
            @Parameters(paramLabel = "RUN", description = "A run's number, or a source's name for its last run.")
                    String run) {
        return invocation.call(
                api -> {
                    String id = run.matches("\\d+")
                            ? run
                            : Arrays.stream(api.get("/api/runs?limit=1&source=" + Api.encode(run), Run[].class))
                                    .map(last -> String.valueOf(last.id()))
                                    .findFirst()
                                    .orElseThrow(() -> Refusal.invalid("The source " + Lines.quote(run)
                                            + " has had no run; start one with \"sheaf harvest\"."));
                    return api.get("/api/runs/" + id + "/log", LogLine[].class);
                },
                Reports::log);
    }

    @Command(description = "List a source's rejected records, or print one exactly as it came.")
    int rejected(
            @Parameters(index = "0", paramLabel = "NAME", description = "The source.") String name,
            @Parameters(
                            index = "1",
                            arity = "0..1",
                            paramLabel = "ID",
                            description = "A rejection's id, or the record's identifier.")
                    @Nullable
                    String id) {
        if (id == null) {
            return invocation.call(
                    api -> api.get(Api.source(name, "/rejected"), Rejection[].class), Reports::rejections);
        }
        try (Connection connection = invocation.connect()) {
            byte[] content =
                    connection.api().bytes("GET", Api.source(name, "/rejected/content?id=" + Api.encode(id)), null);
            if (invocation.json || invocation.terminal().isInteractive()) {
                return invocation.print(
                        new String(content, UTF_8), text -> text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "\uFFFD"));
            }
            invocation.terminal().bytes().writeBytes(content);
            return Terminal.DONE;
        }
    }

    @Command(description = "Stop a source's harvest. The next one goes on from there.")
    int stop(@Parameters(paramLabel = "NAME", description = "The source.") String name) {
        return invocation.call(
                api -> api.post(Api.source(name, "/stop"), null, Messages.Stopped.class),
                stopped -> stopped.run() == null ? name + " is not being harvested." : Reports.run(stopped.run()));
    }

    @Command(description = "Look at a repository before adding it.")
    int probe(
            @Parameters(paramLabel = "URL", description = "Its OAI-PMH base URL.") String url,
            @Mixin RemoteOptions remote) {
        return invocation.call(
                api -> api.post("/api/probe", remote.form(null, url, new ScheduleOptions(), null), Probe.Report.class),
                Reports::probe);
    }

    @Command(description = "Report on a source's completeness, findings, profiles and duplicates.")
    int quality(@Parameters(paramLabel = "NAME", description = "The source.") String name) {
        return invocation.call(
                api -> api.get(Api.source(name, "/quality"), QualityReport.class), QualityReports::quality);
    }

    @Command(description = "Apply today's rules to the stored originals, without contacting any source.")
    int renormalise(
            @Parameters(arity = "0..1", paramLabel = "NAME", description = "Only this source.") @Nullable String name) {
        try (Connection connection = invocation.connect()) {
            List<Renormalised> results = List.of(connection
                    .api()
                    .post(
                            "/api/renormalise" + (name == null ? "" : "?source=" + Api.encode(name)),
                            null,
                            Renormalised[].class));
            invocation.print(
                    results,
                    all -> all.isEmpty()
                            ? "There are no sources."
                            : all.stream()
                                    .map(result -> QualityReports.renormalised(result, false))
                                    .collect(joining("\n")));
            return results.stream().anyMatch(result -> result.failed() > 0) ? Terminal.IN_PART : Terminal.DONE;
        }
    }

    @Command(description = "Rename every published record: the old identifiers become deletions.")
    int reidentify(
            @Parameters(
                            arity = "0..1",
                            paramLabel = "IDENTIFIER",
                            description = "The new repository identifier (default: the setting repository.identifier).")
                    @Nullable
                    String given) {
        Settings.Repository setting = invocation.settings().read().repository();
        if (given == null && setting.hasDefaultIdentifier()) {
            throw Refusal.invalid(
                    "There is no new identifier to change to; set repository.identifier, or name it after \"sheaf reidentify\".");
        }
        String identifier = requireNonNullElse(given, setting.identifier());
        try (Connection connection = Connection.open(invocation, Sheaf.Purpose.REIDENTIFY)) {
            return invocation.print(
                    connection
                            .api()
                            .post("/api/reidentify", new Messages.Reidentify(identifier), Overhauls.Changed.class),
                    changed -> "Renamed " + Lines.count(changed.records(), "record")
                            + "; identifiers now begin with oai:" + identifier + ":."
                            + (identifier.equals(setting.identifier())
                                    ? ""
                                    : " Set repository.identifier to " + identifier + "."));
        }
    }
}
