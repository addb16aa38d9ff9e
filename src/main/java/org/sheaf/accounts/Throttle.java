package org.sheaf.accounts;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Allowances of attempts that refill at a steady rate. A refused attempt costs nothing, so no wait is longer than one
 * refill. Only the most recently charged allowances are remembered.
 */
final class Throttle {
    static final int MOST_KEYS = 20_000;

    private final Clock clock;
    /** When each allowance will be full again, by the hash of its key, least recently charged first. */
    private final Map<String, Instant> fullAt = new LinkedHashMap<>();

    /** {@code burst} attempts at once, and then one for each {@code refill} that passes. */
    record Allowance(String key, int burst, Duration refill) {}

    Throttle(Clock clock) {
        this.clock = clock;
    }

    /** Throws {@link Throttled} unless each allowance has an attempt left. */
    synchronized void check(List<Allowance> allowances) {
        Instant now = clock.instant();
        long millis = 0;
        for (Allowance allowance : allowances) {
            Duration wait = debt(allowance, now).minus(allowance.refill().multipliedBy(allowance.burst() - 1L));
            millis = Math.max(millis, wait.toMillis());
        }
        if (millis > 0) {
            throw new Throttled((millis + 999) / 1000);
        }
    }

    /** Takes an attempt from each allowance, or from none if it throws {@link Throttled}. */
    synchronized void charge(List<Allowance> allowances) {
        check(allowances);
        allowances.forEach(allowance -> add(allowance, allowance.refill()));
    }

    synchronized void refund(List<Allowance> allowances) {
        allowances.forEach(allowance -> add(allowance, allowance.refill().negated()));
    }

    synchronized int size() {
        return fullAt.size();
    }

    private void add(Allowance allowance, Duration change) {
        Instant now = clock.instant();
        Instant full = now.plus(debt(allowance, now)).plus(change);
        String key = RandomKeys.hash(allowance.key());
        fullAt.remove(key);
        if (full.isAfter(now)) {
            fullAt.put(key, full);
        }
        if (fullAt.size() > MOST_KEYS) {
            fullAt.remove(fullAt.keySet().iterator().next());
        }
    }

    private Duration debt(Allowance allowance, Instant now) {
        // A clock that is set back must not lengthen a wait.
        Instant latest = now.plus(allowance.refill().multipliedBy(allowance.burst()));
        Instant full = fullAt.computeIfPresent(
                RandomKeys.hash(allowance.key()), (key, time) -> time.isAfter(latest) ? latest : time);
        return full == null || full.isBefore(now) ? Duration.ZERO : Duration.between(now, full);
    }
}
