package org.sheaf.accounts;

import java.security.GeneralSecurityException;
import java.text.Normalizer;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.sheaf.common.Refusal;

/**
 * Salted PBKDF2 hashes, as {@code $pbkdf2-sha256$i=ROUNDS$SALT$HASH}. Each names its own method and cost, so both can be
 * raised without making anyone choose a new password. PBKDF2 takes time but no memory, which suits a small heap.
 */
final class Passwords {
    static final int USUAL_ROUNDS = 600_000;

    /** The tests lower this, and a fast machine may raise it. */
    private static final int ROUNDS =
            Math.max(1000, Math.min(99_999_999, Integer.getInteger("sheaf.password-rounds", USUAL_ROUNDS)));

    private static final int SHORTEST = 8;
    private static final int LONGEST = 256;
    /** Room for a password of the greatest length in decomposed form. */
    private static final int LONGEST_TYPED = 4 * LONGEST;

    private static final Pattern STORED =
            Pattern.compile("\\$pbkdf2-sha256\\$i=([1-9]\\d{0,7})\\$([A-Za-z0-9+/]{22})\\$[A-Za-z0-9+/]{43}");

    /** Matches no password, and takes as long to say so as a real hash. */
    static final String DECOY = format(ROUNDS, RandomKeys.bytes(16), RandomKeys.bytes(32));

    private Passwords() {}

    /** Refuses a password that may not be chosen for the account with this name. */
    static void check(String password, String name) {
        long length = password.length() > LONGEST_TYPED
                ? password.length()
                : composed(password).codePoints().count();
        if (length < SHORTEST || password.isBlank()) {
            throw Refusal.invalid("The password is shorter than " + SHORTEST + " characters; choose a longer one.");
        }
        if (length > LONGEST) {
            throw Refusal.invalid("The password is longer than " + LONGEST + " characters; choose a shorter one.");
        }
        if (password.chars().anyMatch(Character::isISOControl)) {
            throw Refusal.invalid("The password has a control character, which no browser could send; leave it out.");
        }
        if (Names.lookup(password).equals(Names.lookup(name))) {
            throw Refusal.invalid("The password is the same as the name; choose another.");
        }
    }

    static String hash(String password) {
        return hash(password, ROUNDS, RandomKeys.bytes(16));
    }

    static String hash(String password, int rounds, byte[] salt) {
        try {
            PBEKeySpec input = new PBEKeySpec(composed(password).toCharArray(), salt, rounds, 256);
            return format(
                    rounds,
                    salt,
                    SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                            .generateSecret(input)
                            .getEncoded());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    static boolean matches(String password, String stored) {
        Matcher parts = STORED.matcher(stored);
        return password.length() <= LONGEST_TYPED
                && parts.matches()
                && RandomKeys.same(
                        hash(
                                password,
                                Integer.parseInt(parts.group(1)),
                                Base64.getDecoder().decode(parts.group(2))),
                        stored);
    }

    static boolean isOutdated(String stored) {
        Matcher parts = STORED.matcher(stored);
        return !parts.matches() || Integer.parseInt(parts.group(1)) < ROUNDS;
    }

    private static String composed(String password) {
        return Normalizer.normalize(password, Normalizer.Form.NFKC);
    }

    private static String format(int rounds, byte[] salt, byte[] hash) {
        Base64.Encoder base64 = Base64.getEncoder().withoutPadding();
        return "$pbkdf2-sha256$i=" + rounds + "$" + base64.encodeToString(salt) + "$" + base64.encodeToString(hash);
    }
}
