package org.sheaf.accounts;

import java.util.Optional;
import org.sheaf.common.Refusal;
import org.sheaf.db.Account;
import org.sheaf.db.Role;

/** The one-time way in. Its key is kept only in memory, so each start has a new one, and works until there is an admin. */
public final class FirstAdmin {
    private final String key = RandomKeys.fresh();
    private final Users users;

    FirstAdmin(Users users) {
        this.users = users;
    }

    /** Empty once there is an admin. */
    public Optional<String> key() {
        return users.hasAdmin() ? Optional.empty() : Optional.of(key);
    }

    /** Refuses unless this key still works. */
    public void check(String given) {
        if (users.hasAdmin()) {
            throw new Refusal(
                    Refusal.Kind.FORBIDDEN, "This link no longer works, because there is an admin already; sign in.");
        }
        if (!RandomKeys.same(given, key)) {
            throw new Refusal(
                    Refusal.Kind.FORBIDDEN,
                    "This link is incomplete or out of date; use the one that Sheaf printed when it last started.");
        }
    }

    public synchronized Account create(String given, String name, String password) {
        check(given);
        return users.add(name, password, Role.ADMIN);
    }
}
