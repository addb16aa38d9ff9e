package org.sheaf.db;

import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.PreparedBatch;

/** The logs of runs. Each kind of line has its own bound, so that routine requests never push out a rejection. */
public final class RunLogs {
    /** How many of the newest lines of each kind a run keeps. */
    public static final int KEPT = 200;

    private final Jdbi jdbi;

    RunLogs(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    public void add(long run, List<LogLine> lines) {
        if (lines.isEmpty()) {
            return;
        }
        jdbi.useTransaction(sql -> {
            PreparedBatch batch = sql.prepareBatch("INSERT INTO run_log VALUES (?, ?, ?, ?, ?)");
            lines.forEach(
                    line -> batch.add(run, line.kind(), line.line(), line.time().toEpochMilli(), line.text()));
            batch.execute();
            lines.stream().map(LogLine::kind).distinct().forEach(kind -> sql.execute("""
                    DELETE FROM run_log WHERE run = ? AND kind = ? AND line <=
                        (SELECT line FROM run_log WHERE run = ? AND kind = ? ORDER BY line DESC LIMIT 1 OFFSET ?)""", run, kind, run, kind, KEPT));
        });
    }

    public List<LogLine> of(long run) {
        return jdbi.withHandle(sql -> sql.select("SELECT * FROM run_log WHERE run = ? ORDER BY line", run)
                .map((row, context) -> new LogLine(
                        row.getLong("line"),
                        Columns.time(row, "logged"),
                        LogLine.Kind.valueOf(row.getString("kind")),
                        row.getString("content")))
                .list());
    }
}
