package org.sheaf.db;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;

/** The table of accounts, which leads to those of sessions and tokens. */
public final class AccountRows {
    private final Jdbi jdbi;

    /** An account with what only the server may see. */
    public record Row(String lookup, Account account, String passwordHash) {}

    AccountRows(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    public SessionRows sessions() {
        return new SessionRows(jdbi);
    }

    public TokenRows tokens() {
        return new TokenRows(jdbi);
    }

    public List<Account> all() {
        return jdbi.withHandle(handle -> handle.select("SELECT * FROM accounts ORDER BY lookup")
                .map((row, context) -> account(row))
                .list());
    }

    public Optional<Row> find(String lookup) {
        return jdbi.withHandle(handle -> handle.select("SELECT * FROM accounts WHERE lookup = ?", lookup)
                .map((row, context) -> new Row(lookup, account(row), row.getString("password_hash")))
                .findOne());
    }

    public int admins() {
        return jdbi.withHandle(handle -> handle.select("SELECT COUNT(*) FROM accounts WHERE role = ?", Role.ADMIN)
                .mapTo(int.class)
                .one());
    }

    public void add(Row row) {
        jdbi.useHandle(handle -> handle.execute(
                "INSERT INTO accounts (lookup, name, role, password_hash, created) VALUES (?, ?, ?, ?, ?)",
                row.lookup(),
                row.account().name(),
                row.account().role(),
                row.passwordHash(),
                row.account().created().toEpochMilli()));
    }

    public void setRole(String lookup, Role role) {
        jdbi.useHandle(handle -> handle.execute("UPDATE accounts SET role = ? WHERE lookup = ?", role, lookup));
    }

    public void setPasswordHash(String lookup, String hash) {
        jdbi.useHandle(
                handle -> handle.execute("UPDATE accounts SET password_hash = ? WHERE lookup = ?", hash, lookup));
    }

    public void setLastSignIn(String lookup, Instant time) {
        jdbi.useHandle(handle ->
                handle.execute("UPDATE accounts SET last_sign_in = ? WHERE lookup = ?", time.toEpochMilli(), lookup));
    }

    /** Its sessions go with it. */
    public void remove(String lookup) {
        jdbi.useHandle(handle -> handle.execute("DELETE FROM accounts WHERE lookup = ?", lookup));
    }

    static Account account(ResultSet row) throws SQLException {
        return new Account(
                row.getString("name"),
                Role.valueOf(row.getString("role")),
                Columns.time(row, "created"),
                Columns.optionalTime(row, "last_sign_in"));
    }
}
