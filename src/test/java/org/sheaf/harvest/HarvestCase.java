package org.sheaf.harvest;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.sheaf.db.Rejection;
import org.sheaf.db.Run;
import org.sheaf.harvest.notice.Notice;
import org.sheaf.testing.FakeRepository;
import org.sheaf.testing.TestClock;
import org.sheaf.testing.TestSheaf;

/** A Sheaf with one source, {@code s}, and the repository behind it. */
abstract class HarvestCase {
    @TempDir
    Path folder;

    final TestClock clock = new TestClock(Instant.parse("2025-03-01T12:00:00Z"));
    final FakeRepository remote = new FakeRepository();
    TestSheaf sheaf;

    @BeforeEach
    void open() {
        sheaf = new TestSheaf(folder.resolve("data"), clock);
        sheaf.add("s", remote.url());
    }

    @AfterEach
    void close() {
        sheaf.close();
        remote.close();
    }

    /** Harvests, having forgotten the requests so far. */
    Run harvest() {
        remote.requests().clear();
        return sheaf.harvest("s");
    }

    Run harvestFully() {
        remote.requests().clear();
        return sheaf.harvestFully("s", false);
    }

    Map<String, String> titles() {
        return sheaf.titles("s");
    }

    List<Rejection> rejections() {
        return sheaf.services().database().rejections().of("s");
    }

    /** An argument of the last run's first ListRecords. */
    String asked(String argument) {
        return remote.requests("ListRecords").get(0).get(argument);
    }

    long timesAskedFor(int offset) {
        return remote.requests().stream()
                .filter(asked -> FakeRepository.isPage(asked, offset))
                .count();
    }

    /** Answers the page at this offset wrongly so many times, and then rightly. */
    void failPage(int offset, int times, FakeRepository.Fault fault) {
        AtomicInteger left = new AtomicInteger(times);
        remote.misbehave((asked, page) ->
                FakeRepository.isPage(asked, offset) && left.getAndDecrement() > 0 ? fault.answer(asked, page) : null);
    }

    /** Checks that the run has this status, and says this first. */
    static void assertEnded(Run run, Run.Status status, Notice notice) {
        assertThat(run.status()).as(run.message()).isEqualTo(status);
        assertThat(Notice.of(run.reasons().get(0))).as(run.message()).isEqualTo(notice);
    }

    /** Checks that the run succeeded and left exactly this many records. */
    void assertWhole(Run run, int records) {
        assertThat(run.status()).as(run.message()).isEqualTo(Run.Status.SUCCEEDED);
        assertThat(titles()).hasSize(records);
    }

    /** The page without the record that has this identifier. */
    static String without(String identifier, String page) {
        return page.replaceFirst("<record><header><identifier>" + identifier + "<.*?</record>", "");
    }
}
