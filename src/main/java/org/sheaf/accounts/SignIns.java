package org.sheaf.accounts;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.sheaf.common.Refusal;
import org.sheaf.db.AccountRows;
import org.sheaf.db.Database;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Checks passwords, and starts sessions. A name that has no account takes the same time, gets the same answer and is
 * throttled in the same way as one that has.
 *
 * <p>A browser that has signed in keeps a <i>pass</i> for that account. With it, the browser has an allowance of its
 * own, so that no stranger's guesses can hold it up. A pass is signed with the password's hash, and ends with it.
 */
public final class SignIns {
    private static final Logger LOG = LoggerFactory.getLogger(SignIns.class);
    private static final int FEW = 5;
    private static final Duration SLOWLY = Duration.ofMinutes(1);
    /** More than a few addresses can use up, at {@link #FEW} and {@link #SLOWLY} each. */
    private static final int MANY = 30;

    private static final Duration QUICKLY = Duration.ofSeconds(10);

    private final Database database;
    private final AccountRows rows;
    private final Users users;
    private final Sessions sessions;
    private final Turns turns;
    private final Throttle throttle;
    private final Clock clock;

    /** The secrets for a browser to keep. */
    public record Welcome(String session, String pass) {}

    SignIns(Database database, Users users, Sessions sessions, Turns turns, Clock clock) {
        this.database = database;
        this.rows = database.accounts();
        this.users = users;
        this.sessions = sessions;
        this.turns = turns;
        this.throttle = new Throttle(clock);
        this.clock = clock;
    }

    /** Throws {@link Throttled} or a refusal unless the password is right. {@code pass} may be anything. */
    public Welcome signIn(String name, String password, String address, String pass) {
        String lookup = Names.lookup(name);
        AccountRows.Row row = rows.find(lookup).orElse(null);
        String stored = row == null ? Passwords.DECOY : row.passwordHash();
        boolean known = RandomKeys.same(pass, pass(stored, pass.replaceFirst("(?s)\\..*", "")));
        List<Throttle.Allowance> allowances = known
                ? List.of(new Throttle.Allowance("pass " + pass, FEW, SLOWLY))
                : List.of(
                        new Throttle.Allowance("both " + address + " " + lookup, FEW, SLOWLY),
                        new Throttle.Allowance("address " + address, MANY, QUICKLY),
                        new Throttle.Allowance("name " + lookup, MANY, QUICKLY));
        if (!isRight(password, stored, allowances, known) || row == null) {
            // What was typed as a name may be a password, so only an account's own name is logged.
            LOG.info(
                    "A sign-in from {} failed{}.",
                    address,
                    row == null ? "" : " for " + row.account().name());
            throw wrong();
        }
        return start(row, Passwords.isOutdated(stored) ? turns.take(() -> Passwords.hash(password)) : stored);
    }

    /** Starts a session for an account whose owner is known in some other way. */
    public Welcome welcome(String name) {
        AccountRows.Row row = users.row(name);
        return start(row, row.passwordHash());
    }

    /** Changes a signed-in person's own password. All their sessions end, and a new one starts. */
    public Welcome changePassword(String name, String current, String password) {
        AccountRows.Row row = users.row(name);
        Passwords.check(password, name);
        List<Throttle.Allowance> own = List.of(new Throttle.Allowance("own " + row.lookup(), FEW, SLOWLY));
        if (!isRight(current, row.passwordHash(), own, true)) {
            throw Refusal.invalid("The current password is wrong; type it again.");
        }
        users.change(name, password, null);
        return welcome(name);
    }

    private boolean isRight(String password, String stored, List<Throttle.Allowance> allowances, boolean known) {
        throttle.check(allowances);
        // Charging within the turn counts guesses that are sent together, and yet lets many right passwords queue.
        Supplier<Boolean> attempt = () -> {
            throttle.charge(allowances);
            boolean right = Passwords.matches(password, stored);
            if (right) {
                throttle.refund(allowances);
            }
            return right;
        };
        return known ? turns.take(attempt) : turns.takeAsStranger(attempt);
    }

    private Welcome start(AccountRows.Row checked, String hash) {
        String session = RandomKeys.fresh();
        database.atomically(() -> {
            // The password may have been changed, or the account removed, while the old one was being checked.
            if (rows.find(checked.lookup())
                    .filter(row -> row.passwordHash().equals(checked.passwordHash()))
                    .isEmpty()) {
                throw wrong();
            }
            rows.setPasswordHash(checked.lookup(), hash);
            rows.setLastSignIn(checked.lookup(), clock.instant());
            sessions.start(session, checked.lookup());
        });
        return new Welcome(session, pass(hash, RandomKeys.fresh()));
    }

    private static String pass(String passwordHash, String serial) {
        return serial + "." + RandomKeys.derive(passwordHash, serial);
    }

    private static Refusal wrong() {
        return new Refusal(
                Refusal.Kind.UNAUTHENTICATED, "The name or the password is wrong; check both and try again.");
    }
}
