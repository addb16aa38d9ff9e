package org.sheaf.db;

import java.time.Instant;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;

/** The table of sessions, each under the hash of its cookie. */
public final class SessionRows {
    private final Jdbi jdbi;

    public record Row(Account account, Instant started, Instant lastUsed) {}

    SessionRows(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    public Optional<Row> find(String hash) {
        return jdbi.withHandle(handle -> handle.select(
                        "SELECT * FROM sessions JOIN accounts ON account = lookup WHERE hash = ?", hash)
                .map((row, context) ->
                        new Row(AccountRows.account(row), Columns.time(row, "started"), Columns.time(row, "last_used")))
                .findOne());
    }

    public void add(String hash, String account, Instant now) {
        jdbi.useHandle(handle -> handle.execute(
                "INSERT INTO sessions (hash, account, started, last_used) VALUES (?, ?, ?, ?)",
                hash,
                account,
                now.toEpochMilli(),
                now.toEpochMilli()));
    }

    public void setLastUsed(String hash, Instant time) {
        jdbi.useHandle(handle ->
                handle.execute("UPDATE sessions SET last_used = ? WHERE hash = ?", time.toEpochMilli(), hash));
    }

    public void remove(String hash) {
        jdbi.useHandle(handle -> handle.execute("DELETE FROM sessions WHERE hash = ?", hash));
    }

    public void removeUnusedSince(Instant time) {
        jdbi.useHandle(handle -> handle.execute("DELETE FROM sessions WHERE last_used < ?", time.toEpochMilli()));
    }

    /** Removes an account's sessions, except for this many of the last used. */
    public void keep(String account, int count) {
        jdbi.useHandle(handle -> handle.execute(
                "DELETE FROM sessions WHERE account = ? AND hash NOT IN"
                        + " (SELECT hash FROM sessions WHERE account = ? ORDER BY last_used DESC LIMIT ?)",
                account,
                account,
                count));
    }
}
