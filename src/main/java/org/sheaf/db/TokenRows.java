package org.sheaf.db;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;

/** The table of API tokens. */
public final class TokenRows {
    private final Jdbi jdbi;

    TokenRows(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    public List<ApiToken> all() {
        return select("SELECT * FROM api_tokens ORDER BY lookup");
    }

    public Optional<ApiToken> find(String lookup) {
        return select("SELECT * FROM api_tokens WHERE lookup = ?", lookup).stream()
                .findFirst();
    }

    public Optional<ApiToken> withHash(String hash) {
        return select("SELECT * FROM api_tokens WHERE hash = ?", hash).stream().findFirst();
    }

    public void add(String lookup, ApiToken token, String hash) {
        jdbi.useHandle(handle -> handle.execute(
                "INSERT INTO api_tokens (lookup, name, role, hash, created, created_by) VALUES (?, ?, ?, ?, ?, ?)",
                lookup,
                token.name(),
                token.role(),
                hash,
                token.created().toEpochMilli(),
                token.createdBy()));
    }

    public void setLastUsed(String hash, Instant time) {
        jdbi.useHandle(handle ->
                handle.execute("UPDATE api_tokens SET last_used = ? WHERE hash = ?", time.toEpochMilli(), hash));
    }

    public void remove(String lookup) {
        jdbi.useHandle(handle -> handle.execute("DELETE FROM api_tokens WHERE lookup = ?", lookup));
    }

    private List<ApiToken> select(String sql, Object... values) {
        return jdbi.withHandle(handle -> handle.select(sql, values)
                .map((row, context) -> new ApiToken(
                        row.getString("name"),
                        Role.valueOf(row.getString("role")),
                        Columns.time(row, "created"),
                        row.getString("created_by"),
                        Columns.optionalTime(row, "last_used")))
                .list());
    }
}
