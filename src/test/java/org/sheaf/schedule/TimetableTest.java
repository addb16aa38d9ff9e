package org.sheaf.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sheaf.admin.SourceView;
import org.sheaf.db.Run;
import org.sheaf.testing.FakeRepository;
import org.sheaf.testing.ScriptedServer;
import org.sheaf.testing.TestSheaf;
import org.sheaf.testing.WithSheaf;

/** Quartz keeps real time, so a test of the distant past or future moves Sheaf's clock while no alarm is set. */
class TimetableTest extends WithSheaf {
    private final CountDownLatch gate = new CountDownLatch(1);

    @Test
    void aScheduleSurvivesARestartAndMissedRunsHappenOnce() {
        sheaf.add("s", remote.url(), "'schedule': 'daily'", "'timezone': 'Europe/Moscow'");
        sheaf.restart();
        assertThat(sheaf.show("s").nextRun()).isEqualTo("2024-03-01T21:00:00Z");
        serveAt(Instant.now());
        awaitLast(Run.Status.SUCCEEDED);
        await().until(() -> sheaf.show("s").nextRun().isAfter(clock.instant()));
        serveAt(clock.instant());
        assertStaysAt(1);
        assertThat(runs().get(0).trigger()).isEqualTo(Run.Trigger.SCHEDULE);
    }

    @Test
    void aSourceNeverRunsTwiceAtOnceAndGoesOnAfterwards() {
        sheaf.close();
        sheaf = new TestSheaf(folder);
        holdPage(0);
        sheaf.add("s", remote.url(), "'schedule': 'every 1s'");
        Instant first = sheaf.show("s").nextRun();
        sheaf.sheaf().startSchedules();
        await().until(() -> sheaf.show("s").nextRun().isAfter(first.plusMillis(1500)));
        assertThat(runs()).map(Run::status).containsExactly(Run.Status.RUNNING);
        gate.countDown();
        await().until(() -> runs().size() > 1);
        assertThat(runs().get(0).queued()).isAfterOrEqualTo(runs().get(1).finished());
    }

    @Test
    void aPausedSourceWaitsUntilItIsResumed() {
        sheaf.add("s", remote.url(), "'schedule': 'every 6h'");
        assertThat(sheaf.services().sources().setPaused("s", true).nextRun()).isNull();
        serveAt(Instant.now());
        assertStaysAt(0);
        sheaf.services().sources().setPaused("s", false);
        awaitLast(Run.Status.SUCCEEDED);
    }

    @Test
    void aFailingSourceBacksOffUntilItRecoversOrIsChanged() {
        remote.misbehave((asked, page) -> ScriptedServer.Reply.of(403, "No"));
        sheaf.add("s", remote.url(), "'schedule': 'every 1h'");
        IntStream.range(0, 3).forEach(i -> sheaf.harvest("s"));
        assertThat(sheaf.show("s").state()).isEqualTo(SourceView.State.FAILING);
        assertThat(sheaf.show("s").nextRun()).isEqualTo("2024-03-01T16:00:00Z");
        assertThat(sheaf.edit("s", "'username': 'me'").nextRun()).isEqualTo(clock.instant());
        sheaf.harvest("s");
        assertThat(sheaf.show("s").nextRun()).isEqualTo("2024-03-01T20:00:00Z");
        remote.behave();
        harvest();
        assertThat(sheaf.show("s").state()).isEqualTo(SourceView.State.OK);
        assertThat(sheaf.show("s").nextRun()).isEqualTo("2024-03-01T13:00:00Z");
    }

    @Test
    void anInterruptedRunResumesByItself() {
        remote.fill(25);
        holdPage(20);
        sheaf.add("s", remote.url());
        sheaf.start("s");
        await().until(() -> runs().get(0).added() == 20);
        sheaf.restart();
        assertThat(runs()).map(Run::status).containsExactly(Run.Status.INTERRUPTED);
        remote.behave();
        remote.requests().clear();
        sheaf.sheaf().startSchedules();
        awaitLast(Run.Status.SUCCEEDED);
        assertThat(remote.requests("ListRecords")).map(FakeRepository::offset).containsExactly(20);
        assertThat(sheaf.show("s").records()).isEqualTo(25);
    }

    @Test
    void aRunThatIsUnderWayStandsInForOneThatWasToResume() {
        holdPage(0);
        sheaf.add("s", remote.url());
        sheaf.start("s");
        sheaf.services().database().sources().setResumeAt("s", clock.instant());
        sheaf.sheaf().startSchedules();
        assertStaysAt(1);
    }

    private void holdPage(int offset) {
        remote.misbehave((asked, page) -> !FakeRepository.isPage(asked, offset)
                ? null
                : socket -> {
                    gate.await();
                    ScriptedServer.Reply.xml(page).send(socket);
                });
    }

    private void serveAt(Instant time) {
        clock.set(time);
        sheaf.restart();
        sheaf.sheaf().startSchedules();
    }

    private void assertStaysAt(int count) {
        await().during(Duration.ofMillis(300))
                .untilAsserted(() -> assertThat(runs()).hasSize(count));
    }

    private void awaitLast(Run.Status status) {
        await().untilAsserted(() -> assertThat(runs()).map(Run::status).startsWith(status));
    }

    private List<Run> runs() {
        return sheaf.services().harvests().latest("s", 100);
    }
}
