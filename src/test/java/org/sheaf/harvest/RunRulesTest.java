package org.sheaf.harvest;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sheaf.db.LogLine;
import org.sheaf.db.Run;
import org.sheaf.db.Run.Status;
import org.sheaf.db.RunLogs;
import org.sheaf.harvest.notice.Notice;
import org.sheaf.testing.FakeRepository;
import org.sheaf.testing.ScriptedServer.Reply;

/** What a run asks for, and what it remembers. */
class RunRulesTest extends HarvestCase {
    @Test
    void firstRunTakesEverythingAndLaterOnesTheChanges() {
        remote.fill(25);
        Run first = harvest();
        assertEnded(first, Status.SUCCEEDED, Notice.DONE);
        assertThat(List.of(first.added(), first.pages(), first.expected(), first.records()))
                .containsExactly(25L, 3L, 25L, 25L);
        assertThat(asked("from")).isNull();

        remote.advance(Duration.ofDays(3));
        Instant watermark = remote.now();
        assertEnded(harvest(), Status.SUCCEEDED, Notice.NOTHING_NEW);
        remote.put("r1", "Changed");
        remote.put("new", "New");
        remote.delete("r2");
        Run third = harvest();
        assertThat(asked("from"))
                .isEqualTo(watermark.minus(Duration.ofHours(26)).toString());
        assertThat(List.of(third.added(), third.updated(), third.deleted(), third.unchanged()))
                .containsExactly(1L, 1L, 1L, 0L);
        assertThat(titles()).hasSize(25).containsEntry("r1", "Changed").doesNotContainKey("r2");
    }

    @Test
    void watermarkIsTheFirstPagesDateAndNotTheLasts() {
        sheaf.restart("SHEAF_HARVEST_OVERLAP=0");
        remote.fill(25);
        Instant firstPage = remote.now();
        failPage(0, 1, (asked, page) -> {
            remote.advance(Duration.ofHours(5));
            return null;
        });
        harvest();
        harvest();
        assertThat(asked("from")).isEqualTo(firstPage.toString());
    }

    @ParameterizedTest
    @ValueSource(ints = {500, 404, 403})
    void failureOfTheOtherVerbsDoesNotStopARun(int status) {
        remote.fill(12, "a");
        remote.misbehave((asked, page) -> asked.is("ListRecords") ? null : Reply.of(status, "No"));
        assertWhole(harvest(), 12);
        assertWhole(harvest(), 12);
        assertThat(asked("from")).matches("\\d{4}-\\d\\d-\\d\\d");
    }

    @Test
    void picksTheRichestFormatThatWorks() {
        remote.fill(3);
        remote.offer("marc21", "oai_dc", "qdc", "oai_qdc");
        remote.misbehave((asked, page) -> "oai_qdc".equals(asked.get("metadataPrefix"))
                ? Reply.xml(remote.error("cannotDisseminateFormat"))
                : null);
        assertWhole(harvest(), 3);
        assertThat(sheaf.show("s").prefix()).isEqualTo("qdc");
        harvest();
        assertThat(remote.requests("ListMetadataFormats")).isEmpty();
        assertThat(asked("metadataPrefix")).isEqualTo("qdc");
    }

    @Test
    void wrongPrefixNamesThoseOnOffer() {
        remote.offer("oai_dc", "mods");
        sheaf.edit("s", "'prefix': 'marc'");
        Run run = harvest();
        assertEnded(run, Status.FAILED, Notice.FORMAT_NOT_OFFERED);
        assertThat(run.message()).contains("marc", "oai_dc, mods");
    }

    @Test
    void harvestsSeveralSetsWithTheirNames() {
        remote.put("a1", "A", "a");
        remote.put("both", "Both", "a", "b:x");
        remote.put("c1", "C", "c");
        sheaf.edit("s", "'sets': ['a', 'b']");
        assertThat(harvest().added()).isEqualTo(2);
        assertThat(sheaf.oai().ask("verb=ListSets").texts("setName")).containsExactly("Fake", "Set a", "b", "Set b:x");
        remote.put("later", "Later", "a:new");
        harvest();
        assertThat(sheaf.oai().ask("verb=ListSets").texts("setName")).contains("Set a:new");
    }

    @Test
    void failedRunKeepsItsPlaceAndTheOldWatermark() {
        remote.fill(5);
        harvest();
        remote.advance(Duration.ofDays(9));
        remote.fill(35);
        remote.misbehave((asked, page) ->
                FakeRepository.offset(asked) >= 20 || asked.is("ListIdentifiers") ? Reply.of(500, "Down") : null);
        Run failed = harvest();
        String from = asked("from");
        assertEnded(failed, Status.FAILED, Notice.SERVER_ERROR);
        assertThat(titles()).hasSize(20);

        remote.behave();
        sheaf.restart();
        Run resumed = harvest();
        assertWhole(resumed, 35);
        assertThat(remote.requests("ListRecords"))
                .extracting(asked -> asked.token())
                .containsExactly("20||" + from + "|", "30||" + from + "|");
    }

    @Test
    void placeSurvivesARunThatGetsNothingAtAll() {
        remote.fill(35);
        remote.misbehave((asked, page) ->
                FakeRepository.offset(asked) >= 20 || asked.is("ListIdentifiers") ? Reply.of(500, "Down") : null);
        harvest();
        remote.misbehave((asked, page) -> Reply.of(502, "Down"));
        assertThat(harvest().status()).isEqualTo(Status.FAILED);
        remote.behave();
        assertWhole(harvest(), 35);
        assertThat(timesAskedFor(0)).isZero();
    }

    @Test
    void savedTokenThatHasExpiredStartsTheListAgain() {
        remote.fill(35);
        remote.misbehave((asked, page) ->
                FakeRepository.offset(asked) >= 20 || asked.is("ListIdentifiers") ? Reply.of(500, "Down") : null);
        harvest();
        failPage(20, 1, (asked, page) -> Reply.xml(remote.error("badResumptionToken")));
        assertWhole(harvest(), 35);
    }

    @Test
    void rejectionBeforeAnInterruptionStillMakesTheListPartial() {
        remote.put("bad", "<b>");
        remote.fill(25);
        remote.misbehave((asked, page) ->
                FakeRepository.offset(asked) >= 20 || asked.is("ListIdentifiers") ? Reply.of(500, "Down") : null);
        harvest();
        remote.behave();
        assertEnded(harvest(), Status.PARTIAL, Notice.REJECTED);
    }

    @ParameterizedTest
    @CsvSource({"transient,30", "no,30", "persistent,90"})
    void fullRunComesRoundByTheDeletionPolicy(String policy, int days) {
        remote.fill(3);
        remote.rewrite(page -> page.replace(">transient<", ">" + policy + "<"));
        harvest();
        clock.advance(Duration.ofDays(days - 1));
        assertThat(harvest().full()).isFalse();
        clock.advance(Duration.ofDays(1));
        assertThat(harvest().full()).isTrue();
        assertThat(asked("from")).isNull();
        assertThat(harvest().full()).isFalse();
    }

    @Test
    void changingWhatIsHarvestedMakesTheNextRunFull() {
        remote.fill(3, "a");
        remote.put("other", "Other", "b");
        remote.offer("oai_dc", "qdc");
        harvest();
        sheaf.edit("s", "'schedule': 'weekly'", "'delay': '1ms'");
        assertThat(harvest().full()).isFalse();
        for (String change : List.of("'prefix': 'oai_dc'", "'url': '" + remote.url() + "2'", "'sets': ['a']")) {
            sheaf.edit("s", change);
            assertThat(harvest().full()).as(change).isTrue();
        }
        assertThat(titles()).containsOnlyKeys("r0", "r1", "r2");
    }

    @Test
    void parameterMarkedSecretLaterLeavesProvenanceWithTheNextRun() {
        remote.fill(1);
        sheaf.edit("s", "'url': '" + remote.url() + "?code=hush'");
        harvest();
        remote.advance(Duration.ofDays(9));
        harvest();
        sheaf.edit("s", "'secretParameters': ['code']");
        harvest();
        assertThat(sheaf.oai().records("oai_dc", "").get(0).text("baseURL")).isEqualTo(remote.url());
    }

    @Test
    void namesItselfAndAsksForGzip() {
        harvest();
        Map<String, String> headers = remote.requests().get(0).headers();
        assertThat(headers.get("user-agent")).startsWith("Sheaf/");
        assertThat(headers).containsEntry("from", "admin@example.org").containsEntry("accept-encoding", "gzip");
    }

    @Test
    void pausesBetweenRequestsWhenAskedTo() {
        List<Long> times = new CopyOnWriteArrayList<>();
        remote.misbehave((asked, page) -> {
            times.add(System.nanoTime());
            return null;
        });
        sheaf.edit("s", "'delay': '100ms'");
        harvest();
        assertThat(Duration.ofNanos(times.get(2) - times.get(1))).isGreaterThanOrEqualTo(Duration.ofMillis(100));
    }

    @Test
    void logIsBoundedAndRequestsDoNotPushOutRejections() {
        remote.pageSize(1);
        remote.put("bad", "<b>");
        remote.put("odd", "a&nbsp;b");
        remote.fill(RunLogs.KEPT + 50);
        failPage(2, 1, (asked, page) -> Reply.of(500, "Oops"));
        Run run = harvest();
        Map<LogLine.Kind, Long> kinds = sheaf.services().database().logs().of(run.id()).stream()
                .collect(Collectors.groupingBy(LogLine::kind, Collectors.counting()));
        assertThat(kinds)
                .containsEntry(LogLine.Kind.REQUEST, (long) RunLogs.KEPT)
                .containsEntry(LogLine.Kind.REJECTION, 1L)
                .containsEntry(LogLine.Kind.REPAIR, 1L)
                .containsEntry(LogLine.Kind.WAIT, 1L);
    }
}
