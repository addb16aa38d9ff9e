package org.sheaf.cli;

import java.util.concurrent.Callable;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.sheaf.admin.SourceForm;
import org.sheaf.admin.SourceView;
import org.sheaf.common.Refusal;
import org.sheaf.db.Run;
import org.sheaf.web.http.Messages;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sheaf harvest}. */
@Command(name = "harvest", description = "Run one harvest and wait for it. Ctrl-C stops it with its place saved.")
final class HarvestCommand implements Callable<Integer> {
    /** Left to measure the terminal, the bar resets the handler of Ctrl-C, which then kills us with the run unstopped. */
    private static final int BAR_WIDTH = 78;

    @Parameters(paramLabel = "NAME|URL", description = "A source, or a base URL to add as one if it is new.")
    String target;

    @Option(names = "--full", description = "Read the whole list, and delete what it no longer holds.")
    boolean full;

    @Option(
            names = "--accept-deletions",
            description = "A full run that deletes even more than harvest.max-delete-share.")
    boolean acceptDeletions;

    @Option(names = "--name", paramLabel = "NAME", description = "With a URL, the source's name (default: the host).")
    @Nullable
    String name;

    @Mixin
    RemoteOptions remote;

    private final Invocation invocation;

    HarvestCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        boolean isUrl = target.contains("/") || target.contains(":");
        SourceForm form = remote.form(name, target, new ScheduleOptions(), null);
        if (!isUrl && !form.equals(SourceForm.of(null, target, null))) {
            throw Refusal.invalid(
                    "Options such as --name and --prefix go with a URL; change a source with \"sheaf source edit\".");
        }
        try (Connection connection = invocation.connect()) {
            Api api = connection.api();
            String source = isUrl
                    ? api.post("/api/sources?reuse=true", form, SourceView.class)
                            .name()
                    : target;
            invocation.signals().watch();
            Run run = follow(
                    api,
                    api.post(
                            Api.source(source, "/harvest"),
                            new Messages.Start(null, full, acceptDeletions),
                            Run.class));
            invocation.print(run, Reports::run);
            return switch (run.status()) {
                case SUCCEEDED -> Terminal.DONE;
                case PARTIAL, STOPPED, INTERRUPTED -> Terminal.IN_PART;
                case FAILED, QUEUED, RUNNING -> Terminal.FAILED;
            };
        }
    }

    private Run follow(Api api, Run started) {
        Run run = started;
        String said = "";
        try (ProgressBar bar = invocation.terminal().isInteractive() ? bar(run.source()) : null) {
            while (!run.status().isOver()) {
                if (invocation.signals().isRaised()) {
                    api.post(Api.source(run.source(), "/stop"), null, Messages.Stopped.class);
                }
                run = api.get("/api/runs/" + run.id() + "?wait=1", Run.class);
                String waiting = run.status() == Run.Status.QUEUED
                        ? "Waiting for another run to end."
                        : run.status().isOver() ? "" : run.message();
                if (!waiting.isEmpty() && !waiting.equals(said)) {
                    invocation.terminal().errors().println((bar == null ? "" : "\r\u001B[K") + waiting);
                }
                said = waiting;
                if (bar != null) {
                    bar.maxHint(run.expected() == null ? -1 : Math.max(run.expected(), run.received()))
                            .stepTo(run.received());
                }
            }
        }
        return run;
    }

    private ProgressBar bar(String source) {
        return new ProgressBarBuilder()
                .setTaskName(source)
                .setInitialMax(-1)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(250)
                .setConsumer(
                        new ConsoleProgressBarConsumer(invocation.terminal().errors(), BAR_WIDTH))
                .clearDisplayOnFinish()
                .build();
    }
}
