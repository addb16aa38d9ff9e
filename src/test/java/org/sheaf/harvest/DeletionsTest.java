package org.sheaf.harvest;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sheaf.db.Run;
import org.sheaf.db.Run.Status;
import org.sheaf.harvest.notice.Notice;
import org.sheaf.testing.FakeRepository;
import org.sheaf.testing.ScriptedServer.Reply;

/** When a record's absence deletes it, and when it must not. */
class DeletionsTest extends HarvestCase {
    @BeforeEach
    void mirror() {
        remote.fill(60, "a");
        assertWhole(harvest(), 60);
    }

    @Test
    void onlyAFullRunDeletesWhatIsAbsent() {
        remote.drop("r7");
        assertWhole(harvest(), 60);
        Run full = harvestFully();
        assertWhole(full, 59);
        assertThat(full.deleted()).isOne();
        assertThat(remote.requests("GetRecord"))
                .extracting(asked -> asked.get("identifier"))
                .contains("r7")
                .hasSize(2);
    }

    @Test
    void recordThatTheListSkipsIsFetchedAndKept() {
        remote.put("r7", "Changed", "a");
        remote.misbehave((asked, page) -> asked.is("ListRecords") ? Reply.xml(without("r7", page)) : null);
        assertWhole(harvestFully(), 60);
        assertThat(titles()).containsEntry("r7", "Changed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"badVerb", "idDoesNotExist", "500"})
    void secondListConfirmsWhereGetRecordDoesNotWork(String answer) {
        remote.drop("r30");
        AtomicInteger lists = new AtomicInteger();
        remote.misbehave((asked, page) -> {
            if (asked.is("GetRecord")) {
                return answer.equals("500") ? Reply.of(500, "") : Reply.xml(remote.error(answer));
            }
            return FakeRepository.isPage(asked, 0) && lists.incrementAndGet() == 1
                    ? Reply.xml(without("r7", page))
                    : null;
        });
        Run run = harvestFully();
        assertWhole(run, 59);
        assertThat(titles()).containsKey("r7").doesNotContainKey("r30");
        assertThat(lists).hasValue(2);
        assertThat(run.unchanged()).isEqualTo(59);
    }

    @Test
    void secondListThatBreaksOffDeletesNothing() {
        remote.drop("r30");
        AtomicInteger lists = new AtomicInteger();
        remote.misbehave((asked, page) -> asked.is("GetRecord")
                ? Reply.xml(remote.error("badVerb"))
                : FakeRepository.isPage(asked, 10) && lists.incrementAndGet() == 2
                        ? Reply.xml(remote.error("noRecordsMatch"))
                        : null);
        assertThat(harvestFully().status()).isEqualTo(Status.PARTIAL);
        assertThat(titles()).hasSize(60);
    }

    @Test
    void tooManyAreHeldUntilSomeoneAcceptsThem() {
        IntStream.range(0, 13).forEach(i -> remote.drop("r" + i));
        Run held = harvestFully();
        assertEnded(held, Status.PARTIAL, Notice.DELETIONS_HELD);
        assertThat(held.message()).contains("13 of 60", "--accept-deletions");
        assertEnded(harvest(), Status.PARTIAL, Notice.DELETIONS_HELD);
        Run scheduled =
                sheaf.finish(sheaf.services().harvests().start("s", new Run.Order(Run.Trigger.SCHEDULE, false, false)));
        assertEnded(scheduled, Status.PARTIAL, Notice.DELETIONS_HELD);
        assertThat(scheduled.full()).isFalse();
        assertThat(sheaf.show("s").heldDeletions()).isEqualTo(13);
        assertThat(titles()).hasSize(60);

        assertWhole(sheaf.harvestFully("s", true), 47);
        assertWhole(harvest(), 47);
    }

    @Test
    void exactlyTheShareMayGo() {
        IntStream.range(0, 12).forEach(i -> remote.drop("r" + i));
        assertWhole(harvestFully(), 48);
    }

    @Test
    void tenMayGoWhateverTheirShare() {
        sheaf.restart("SHEAF_HARVEST_MAX_DELETE_SHARE=0");
        IntStream.range(0, 10).forEach(i -> remote.drop("r" + i));
        assertWhole(harvestFully(), 50);
    }

    @Test
    void outageThatEmptiesTheListWipesNothingAndClearsByItself() {
        remote.misbehave((asked, page) -> asked.is("ListRecords") ? Reply.xml(remote.error("noRecordsMatch")) : null);
        assertEnded(harvestFully(), Status.PARTIAL, Notice.DELETIONS_HELD);
        remote.behave();
        assertWhole(harvest(), 60);
    }

    @Test
    void identifiersSeenBeforeAnInterruptionCount() {
        remote.drop("r3");
        remote.misbehave((asked, page) ->
                FakeRepository.offset(asked) >= 40 || asked.is("ListIdentifiers") ? Reply.of(500, "") : null);
        assertThat(harvestFully().deleted()).isZero();
        sheaf.restart();
        remote.behave();
        assertWhole(harvest(), 59);
        assertThat(timesAskedFor(0)).isZero();
        assertThat(remote.requests("GetRecord")).hasSize(2);
    }

    @Test
    void rejectedRecordIsNotAbsent() {
        remote.put("r7", "<b>", "a");
        assertEnded(harvestFully(), Status.PARTIAL, Notice.REJECTED);
        assertThat(titles()).hasSize(60).containsEntry("r7", "Title 7");
        assertThat(remote.requests("GetRecord")).isEmpty();
    }

    @Test
    void recordWithoutIdentifierMakesTheListIncomplete() {
        remote.drop("r30");
        remote.rewrite(page -> page.replace("<identifier>r7</identifier>", ""));
        Run run = harvestFully();
        assertThat(run.reasons())
                .extracting(Notice::of)
                .containsExactlyInAnyOrder(Notice.UNIDENTIFIED, Notice.REJECTED);
        assertThat(titles()).hasSize(60);
        remote.behave();
        assertWhole(harvestFully(), 59);
        assertThat(rejections()).isEmpty();
    }

    @Test
    void recordThatLeavesTheHarvestedSetIsDeleted() {
        sheaf.edit("s", "'sets': ['a']");
        harvest();
        remote.put("r7", "Moved", "b");
        assertWhole(harvestFully(), 59);
    }

    @Test
    void deletionOfARecordNeverHeldIsIgnored() {
        remote.delete("stranger");
        assertThat(harvest().deleted()).isZero();
        assertThat(sheaf.oai().records("oai_dc", "")).hasSize(60);
    }

    @ParameterizedTest
    @ValueSource(strings = {"noRecordsMatch", "badArgument", "noSetHierarchy"})
    void droppedSetIsReportedAndDeletesNothingUnasked(String answer) {
        remote.put("b1", "B", "b");
        sheaf.edit("s", "'sets': ['a', 'b']");
        assertWhole(harvest(), 61);
        remote.dropSet("b");
        remote.misbehave((asked, page) -> "b".equals(asked.get("set")) ? Reply.xml(remote.error(answer)) : null);
        assertEnded(harvest(), Status.PARTIAL, Notice.SET_GONE);
        assertEnded(harvestFully(), Status.PARTIAL, Notice.SET_GONE);
        assertThat(titles()).hasSize(61);
        assertWhole(sheaf.harvestFully("s", true), 60);
    }

    @Test
    void unlistedSetWithNothingNewIsNotTakenForGone() {
        sheaf.edit("s", "'sets': ['a']");
        remote.misbehave((asked, page) -> asked.is("ListSets") ? Reply.xml(page.replace(">a<", ">z<")) : null);
        remote.advance(Duration.ofDays(9));
        harvest();
        assertEnded(harvest(), Status.SUCCEEDED, Notice.NOTHING_NEW);
    }
}
