package org.sheaf.db;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;

/** The sets that queries define. */
public final class QuerySets {
    /**
     * One set.
     *
     * @param query null once the set is removed; the row then stays only while some header shows the set
     * @param pending whether stored records may still be placed by an earlier definition
     */
    public record Row(String spec, String name, @Nullable String query, boolean pending) {}

    private static final String SELECT = "SELECT * FROM query_sets JOIN set_names USING (spec)";

    private final Jdbi jdbi;

    QuerySets(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    public List<Row> all() {
        return jdbi.withHandle(sql ->
                sql.select(SELECT + " ORDER BY spec").map(QuerySets::read).list());
    }

    public Optional<Row> find(String spec) {
        return jdbi.withHandle(sql -> sql.select(SELECT + " WHERE spec = ?", spec)
                .map(QuerySets::read)
                .findOne());
    }

    /** Adds or replaces a set, which is pending until {@link #markApplied}. */
    public void put(String spec, String name, @Nullable String query) {
        jdbi.useTransaction(sql -> {
            new SetNames(jdbi).put(List.of(new SetNames.Named(spec, name)));
            sql.execute(
                    "INSERT INTO query_sets VALUES (?, ?, TRUE) ON CONFLICT (spec) DO UPDATE SET query = excluded.query, pending = TRUE",
                    spec,
                    query);
        });
    }

    public void markApplied(String spec) {
        jdbi.useHandle(sql -> sql.execute("UPDATE query_sets SET pending = FALSE WHERE spec = ?", spec));
    }

    /** Frees the spec for a source. */
    public void forget(String spec) {
        jdbi.useTransaction(sql -> {
            sql.execute("DELETE FROM query_sets WHERE spec = ?", spec);
            sql.execute("DELETE FROM set_names WHERE spec = ?", spec);
        });
    }

    private static Row read(ResultSet row, StatementContext context) throws SQLException {
        return new Row(row.getString("spec"), row.getString("name"), row.getString("query"), row.getBoolean("pending"));
    }
}
