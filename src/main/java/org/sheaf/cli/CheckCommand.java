package org.sheaf.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.sheaf.app.FolderCheck;
import org.sheaf.backup.Audit;
import org.sheaf.common.Lines;
import picocli.CommandLine.Command;

/** {@code sheaf check}. It reads the files itself, so that it needs no Sheaf that can start. */
@Command(name = "check", description = "Verify the data folder, changing nothing.")
final class CheckCommand implements Callable<Integer> {
    private final Invocation invocation;

    CheckCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        Audit.Report report = FolderCheck.of(invocation.folder());
        invocation.print(report, CheckCommand::text);
        return report.ok() ? Terminal.DONE : Terminal.FAILED;
    }

    private static String text(Audit.Report report) {
        String read = Lines.count(report.records(), "record") + " and " + Lines.count(report.tombstones(), "deletion");
        if (report.ok()) {
            return "The data folder is sound: " + read + ".";
        }
        List<String> lines = new ArrayList<>(report.problems());
        lines.add("Found " + Lines.count(report.problemCount(), "problem")
                + (report.problemCount() > lines.size() ? " (the first " + lines.size() + " are listed)" : "")
                + " after reading " + read + "; keep this folder, and restore a backup into an empty one.");
        return String.join("\n", lines);
    }
}
