package org.sheaf.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.sheaf.app.Restoration;
import org.sheaf.common.Lines;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sheaf restore}. It needs the folder to itself, so it is no client of the API. */
@Command(name = "restore", description = "Bring a backup back into an empty data folder.")
final class RestoreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A file that \"sheaf backup\" wrote.")
    Path file = Path.of("");

    @Option(
            names = "--restamp",
            description =
                    "Give every published record and deletion a new datestamp, so that aggregators fetch all again.")
    boolean restamp;

    private final Invocation invocation;

    RestoreCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        Restoration restoration = new Restoration(
                invocation.folder(),
                restamp,
                invocation.surroundings().clock(),
                invocation.signals().pulse("The restore was interrupted and has left nothing behind; run it again."));
        return invocation.print(
                restoration.from(file),
                restored -> "Restored " + Lines.count(restored.entries(), "record") + ", counting deletions, into "
                        + restored.folder() + " as of " + restored.taken() + ". "
                        + (restamp
                                ? "Restamped " + Lines.count(restored.restamped(), "record") + "."
                                : "Aggregators may hold later changes; a restore with --restamp makes them fetch all again."));
    }
}
