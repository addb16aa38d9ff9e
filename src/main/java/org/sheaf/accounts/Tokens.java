package org.sheaf.accounts;

import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sheaf.common.Lines;
import org.sheaf.common.Refusal;
import org.sheaf.db.ApiToken;
import org.sheaf.db.Database;
import org.sheaf.db.Role;
import org.sheaf.db.TokenRows;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** API tokens. Each has a role of its own, belongs to no account, and works until it is revoked. */
public final class Tokens {
    private static final Logger LOG = LoggerFactory.getLogger(Tokens.class);
    /** Lets people and scanners recognise a token that has leaked. */
    private static final String PREFIX = "sheaf_";

    private final Database database;
    private final TokenRows rows;
    private final Clock clock;

    /** A new token with its secret, which cannot be had again. */
    public record Issued(String name, Role role, String token) {}

    Tokens(Database database, Clock clock) {
        this.database = database;
        this.rows = database.accounts().tokens();
        this.clock = clock;
    }

    public List<ApiToken> list() {
        return rows.all();
    }

    /** Without a name the token is given one, and without a role it is a viewer's. */
    public Issued create(@Nullable String typedName, @Nullable Role role, String createdBy) {
        String name = typedName == null ? "token-" + RandomKeys.fresh().substring(0, 8) : Names.checked(typedName);
        ApiToken token = new ApiToken(name, requireNonNullElse(role, Role.VIEWER), clock.instant(), createdBy, null);
        String secret = PREFIX + RandomKeys.fresh();
        database.atomically(() -> {
            if (rows.find(Names.lookup(name)).isPresent()) {
                throw new Refusal(
                        Refusal.Kind.CONFLICT,
                        "There is already a token \"" + name + "\"; revoke it, or choose another name.");
            }
            rows.add(Names.lookup(name), token, RandomKeys.hash(secret));
        });
        LOG.info("Created the token {} as {}, by {}.", name, token.role(), createdBy);
        return new Issued(name, token.role(), secret);
    }

    public ApiToken revoke(String name) {
        ApiToken token = rows.find(Names.lookup(name))
                .orElseThrow(() -> new Refusal(
                        Refusal.Kind.NOT_FOUND,
                        "There is no token " + Lines.quote(name) + "; \"sheaf token list\" shows them all."));
        rows.remove(Names.lookup(name));
        LOG.info("Revoked the token {}.", token.name());
        return token;
    }

    /** The token with this secret. With {@code inUse}, the time is noted. */
    public Optional<ApiToken> find(String secret, boolean inUse) {
        if (!secret.startsWith(PREFIX) || !RandomKeys.isWellFormed(secret.substring(PREFIX.length()))) {
            return Optional.empty();
        }
        Instant now = clock.instant();
        String hash = RandomKeys.hash(secret);
        Optional<ApiToken> found = rows.withHash(hash);
        if (inUse) {
            found.ifPresent(token -> Usage.note(token.lastUsed(), now, () -> rows.setLastUsed(hash, now)));
        }
        return found;
    }
}
