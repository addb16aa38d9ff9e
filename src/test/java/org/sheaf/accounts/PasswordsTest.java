package org.sheaf.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sheaf.db.Database;

class PasswordsTest {
    /** Made by Python's hashlib.pbkdf2_hmac, with a salt of zeros. */
    private static final String CHEAP =
            "$pbkdf2-sha256$i=100$AAAAAAAAAAAAAAAAAAAAAA$4/b34Eoo2MfHE8DZgaPyxLuOePNCp3yxWNa/7XhlzyI";

    @Test
    void hashesAreSlowSaltedAndStandard() {
        assertThat(Passwords.USUAL_ROUNDS).isGreaterThanOrEqualTo(600_000);
        assertThat(Passwords.hash("зелёный чай")).isNotEqualTo(Passwords.hash("зелёный чай"));
        assertThat(Passwords.matches("зелёный чай", CHEAP)).isTrue();
        for (String wrong : List.of("", "зеленый чай", "зелёный чай ", "\u0301".repeat(20_000))) {
            assertThat(Passwords.matches(wrong, CHEAP)).isFalse();
        }
        assertThat(Passwords.matches("", "")).isFalse();
        assertThat(Passwords.isOutdated(Passwords.DECOY)).isFalse();
    }

    @Test
    void aCheaperHashIsReplacedAtSignIn(@TempDir Path folder) {
        try (Database database = Database.open(folder.resolve("db"))) {
            Accounts accounts = Accounts.of(database, Clock.systemUTC());
            accounts.users().add("ann", "any password", null);
            database.accounts().setPasswordHash("ann", CHEAP);
            String session =
                    accounts.signIns().signIn("ann", "зелёный чай", "here", "").session();
            String stored = accounts.users().row("ann").passwordHash();
            assertThat(Passwords.isOutdated(CHEAP)).isTrue();
            assertThat(Passwords.isOutdated(stored)).isFalse();
            assertThat(Passwords.matches("зелёный чай", stored)).isTrue();
            assertThat(accounts.sessions().find(session, true)).isPresent();
        }
    }
}
