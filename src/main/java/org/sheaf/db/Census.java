package org.sheaf.db;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** How many live records there were over time: every change of the last two days, and before that one a day. */
public final class Census {
    /** The name under which all sources are counted together. */
    public static final String ALL = "";

    private static final Duration DETAILED = Duration.ofDays(2);

    public record Count(Instant time, long records) {}

    private final Jdbi jdbi;

    Census(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    /** Notes a source's count, if it has changed. */
    public void note(String source, long records, Instant now) {
        jdbi.useTransaction(sql -> {
            long change = records - last(sql, source).map(Count::records).orElse(0L);
            for (String name : change == 0 ? List.<String>of() : List.of(source, ALL)) {
                Count last = last(sql, name).orElse(new Count(Instant.EPOCH, 0));
                sql.execute(
                        "INSERT INTO census VALUES (?, ?, ?)",
                        name,
                        Math.max(now.toEpochMilli(), last.time().toEpochMilli() + 1),
                        last.records() + change);
                sql.execute("""
                        DELETE FROM census WHERE source = ? AND taken < ? AND taken NOT IN
                            (SELECT MAX(taken) FROM census WHERE source = ? GROUP BY taken / 86400000)""", name, now.minus(DETAILED).toEpochMilli(), name);
            }
        });
    }

    /** The oldest first. */
    public List<Count> of(String source) {
        return jdbi.withHandle(sql -> select(sql, source, "ORDER BY taken"));
    }

    private static Optional<Count> last(Handle sql, String source) {
        return select(sql, source, "ORDER BY taken DESC LIMIT 1").stream().findFirst();
    }

    private static List<Count> select(Handle sql, String source, String order) {
        return sql.select("SELECT * FROM census WHERE source = ? " + order, source)
                .map((row, context) -> new Count(Columns.time(row, "taken"), row.getLong("records")))
                .list();
    }
}
