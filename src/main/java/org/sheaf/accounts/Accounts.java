package org.sheaf.accounts;

import java.time.Clock;
import org.sheaf.db.Database;

/** The parts of this package, put together. */
public record Accounts(Users users, FirstAdmin firstAdmin, SignIns signIns, Sessions sessions, Tokens tokens) {
    public static Accounts of(Database database, Clock clock) {
        Turns turns = new Turns();
        Users users = new Users(database, turns, clock);
        Sessions sessions = new Sessions(database.accounts().sessions(), clock);
        return new Accounts(
                users,
                new FirstAdmin(users),
                new SignIns(database, users, sessions, turns, clock),
                sessions,
                new Tokens(database, clock));
    }
}
