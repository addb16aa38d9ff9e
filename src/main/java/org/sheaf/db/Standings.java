package org.sheaf.db;

import java.time.Instant;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Figures about every source at once, for those who cannot afford a query for each. */
public final class Standings {
    /** {@code lastSuccess} is null if none of the runs that are kept succeeded. */
    public record Standing(long rejected, @Nullable Instant lastSuccess) {
        public static final Standing NEW = new Standing(0, null);
    }

    private final Jdbi jdbi;

    Standings(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    public Map<String, Standing> bySource() {
        return jdbi.withHandle(sql -> sql.select("""
                        SELECT name, (SELECT COUNT(*) FROM rejections WHERE source = name) AS rejected,
                            (SELECT MAX(finished) FROM runs WHERE source = name AND status = 'SUCCEEDED') AS success
                        FROM sources""")
                .map((row, context) -> Map.entry(
                        row.getString("name"),
                        new Standing(row.getLong("rejected"), Columns.optionalTime(row, "success"))))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }
}
