package org.sheaf.cli;

import static java.util.stream.Collectors.joining;

import org.sheaf.alerts.Alerts;
import org.sheaf.db.Outbox;
import picocli.CommandLine.Command;

/** {@code sheaf notify ...}. */
@Command(
        name = "notify",
        description = "Check the notices that go out by mail and webhook.",
        synopsisSubcommandLabel = "COMMAND")
final class NotifyCommand {
    private final Invocation invocation;

    NotifyCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Command(description = "Send a test notice. A running server uses the settings that it started with.")
    int test() {
        return invocation.call(
                api -> api.post("/api/notify/test", null, Alerts.Tested.class),
                tested -> tested.delivered().stream()
                        .map(Outbox.Channel::word)
                        .collect(joining(" and by ", "A test notice was sent by ", ".")));
    }
}
