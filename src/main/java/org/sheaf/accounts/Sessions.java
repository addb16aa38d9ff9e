package org.sheaf.accounts;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.sheaf.db.Account;
import org.sheaf.db.SessionRows;

/** Who is signed in. A session's secret is in its browser's cookie, and only its hash is stored. */
public final class Sessions {
    public static final Duration LONGEST = Duration.ofDays(14);

    private static final Duration LONGEST_IDLE = Duration.ofDays(1);
    private static final int MOST_FOR_AN_ACCOUNT = 100;

    private final SessionRows rows;
    private final Clock clock;

    Sessions(SessionRows rows, Clock clock) {
        this.rows = rows;
        this.clock = clock;
    }

    /** The account of a live session. With {@code inUse}, the session's idle time starts again. */
    public Optional<Account> find(String secret, boolean inUse) {
        if (!RandomKeys.isWellFormed(secret)) {
            return Optional.empty();
        }
        Instant now = clock.instant();
        String hash = RandomKeys.hash(secret);
        Optional<SessionRows.Row> live = rows.find(hash)
                .filter(row -> now.isBefore(row.started().plus(LONGEST))
                        && now.isBefore(row.lastUsed().plus(LONGEST_IDLE)));
        if (inUse) {
            live.ifPresent(row -> Usage.note(row.lastUsed(), now, () -> rows.setLastUsed(hash, now)));
        }
        return live.map(SessionRows.Row::account);
    }

    public void end(String secret) {
        rows.remove(RandomKeys.hash(secret));
    }

    void start(String secret, String lookup) {
        Instant now = clock.instant();
        rows.removeUnusedSince(now.minus(LONGEST_IDLE));
        rows.keep(lookup, MOST_FOR_AN_ACCOUNT - 1);
        rows.add(RandomKeys.hash(secret), lookup, now);
    }
}
