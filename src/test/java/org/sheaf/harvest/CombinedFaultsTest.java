package org.sheaf.harvest;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sheaf.db.Run;
import org.sheaf.db.Run.Status;
import org.sheaf.harvest.notice.Notice;
import org.sheaf.testing.FakeRepository;
import org.sheaf.testing.ScriptedServer.Reply;

/** Faults that are harmless alone, and could lose records or mislead when one follows another. */
class CombinedFaultsTest extends HarvestCase {
    @Test
    void listThatIsEmptyWhenStartedAgainIsNotFinished() {
        remote.fill(45);
        remote.advance(Duration.ofDays(9));
        AtomicBoolean down = new AtomicBoolean();
        remote.misbehave((asked, page) -> {
            down.compareAndSet(false, FakeRepository.isPage(asked, 40));
            return down.get() ? error(asked.token() == null ? "noRecordsMatch" : "badResumptionToken") : null;
        });
        assertEnded(harvest(), Status.PARTIAL, Notice.SHORT_LIST);
        remote.behave();
        assertWhole(harvest(), 45);
    }

    @Test
    void errorInThePlaceOfTheTokenIsNotTheEndOfTheList() {
        remote.fill(45);
        failPage(
                30,
                1,
                (asked, page) -> Reply.xml(page.replaceFirst(
                        "<resumptionToken.*</ListRecords>",
                        "</ListRecords><error code='badArgument'>No database</error>")));
        assertWhole(harvest(), 45);
        assertThat(timesAskedFor(30)).isEqualTo(2);
    }

    @Test
    void emptySecondListConfirmsNoAbsence() {
        remote.fill(45);
        harvest();
        AtomicBoolean down = new AtomicBoolean();
        remote.misbehave((asked, page) -> {
            down.compareAndSet(false, asked.is("GetRecord"));
            return down.get()
                    ? error(asked.is("GetRecord") ? "idDoesNotExist" : "noRecordsMatch")
                    : Reply.xml(without("r7", page));
        });
        assertEnded(harvestFully(), Status.PARTIAL, Notice.SHORT_LIST);
        assertThat(titles()).hasSize(45);
    }

    @Test
    void smallSourceComesBackAfterAnOutageThatEmptiedIt() {
        remote.fill(5);
        remote.advance(Duration.ofDays(9));
        harvest();
        remote.misbehave((asked, page) -> asked.is("ListRecords") ? error("noRecordsMatch") : null);
        harvestFully();
        remote.behave();
        assertWhole(harvest(), 5);
    }

    @Test
    void firstListWithoutRecordsIsCalledEmptyAndAskedForAgain() {
        remote.fill(5);
        remote.advance(Duration.ofDays(9));
        remote.misbehave(
                (asked, page) -> asked.is("ListRecords") ? Reply.xml(remote.envelope("<ListRecords/>")) : null);
        assertEnded(harvest(), Status.SUCCEEDED, Notice.EMPTY);
        remote.behave();
        assertWhole(harvest(), 5);
    }

    @Test
    void onlyChangedRecordThatCannotBeFetchedIsReported() {
        remote.fill(5);
        remote.advance(Duration.ofDays(9));
        harvest();
        remote.put("bad", "Poison");
        refuseThePoison();
        assertEnded(harvest(), Status.PARTIAL, Notice.UNFETCHED);
    }

    @Test
    void unfetchedRecordOfASetNoLongerHarvestedIsForgotten() {
        remote.fill(5, "a");
        remote.put("bad", "Poison", "b");
        refuseThePoison();
        assertEnded(harvest(), Status.PARTIAL, Notice.UNFETCHED);
        remote.behave();
        sheaf.edit("s", "'sets': ['a']");
        assertWhole(harvest(), 5);
        assertThat(rejections()).isEmpty();
    }

    @Test
    void holdEndsWhenTheRepositoryReportsEveryDeletion() {
        remote.fill(15);
        harvest();
        IntStream.range(1, 15).forEach(i -> remote.drop("r" + i));
        assertEnded(harvestFully(), Status.PARTIAL, Notice.DELETIONS_HELD);
        IntStream.range(0, 15).forEach(i -> remote.delete("r" + i));
        sheaf.finish(sheaf.services().harvests().start("s", new Run.Order(Run.Trigger.SCHEDULE, false, false)));
        assertWhole(harvest(), 0);
    }

    private void refuseThePoison() {
        remote.misbehave((asked, page) -> page.contains("Poison") ? Reply.of(500, "") : null);
    }

    private Reply error(String code) {
        return Reply.xml(remote.error(code));
    }
}
