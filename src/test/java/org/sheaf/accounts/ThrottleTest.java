package org.sheaf.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sheaf.testing.TestClock;

class ThrottleTest {
    private final TestClock clock = new TestClock(Instant.parse("2024-03-01T12:00:00Z"));
    private final Throttle throttle = new Throttle(clock);

    @Test
    void memoryIsBounded() {
        IntStream.range(0, Throttle.MOST_KEYS + 100).forEach(i -> throttle.charge(one("key " + i)));
        assertThat(throttle.size()).isEqualTo(Throttle.MOST_KEYS);
    }

    @Test
    void neitherRefusedAttemptsNorAClockSetBackLengthenTheWait() {
        throttle.charge(one("a"));
        clock.advance(Duration.ofDays(-1));
        for (int i = 0; i < 3; i++) {
            assertThatThrownBy(() -> throttle.charge(one("a"))).hasMessageContaining("60 s");
        }
        clock.advance(Duration.ofMinutes(1));
        throttle.charge(one("a"));
        throttle.refund(one("a"));
        assertThat(throttle.size()).isZero();
    }

    @Test
    void aFullQueueRefusesStrangersAtOnce() {
        Turns turns = new Turns();
        CompletableFuture<Boolean> release = new CompletableFuture<>();
        List<CompletableFuture<Boolean>> all = IntStream.rangeClosed(0, Turns.MOST_STRANGERS)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> turns.takeAsStranger(release::join), work -> new Thread(work).start()))
                .toList();
        await().until(() -> all.stream().anyMatch(CompletableFuture::isCompletedExceptionally));
        release.complete(true);
        assertThat(all.stream().map(each -> each.exceptionally(refusal -> false).join()))
                .containsOnlyOnce(false);
    }

    private static List<Throttle.Allowance> one(String key) {
        return List.of(new Throttle.Allowance(key, 1, Duration.ofMinutes(1)));
    }
}
