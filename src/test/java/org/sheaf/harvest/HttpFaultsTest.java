package org.sheaf.harvest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sheaf.admin.SourceView;
import org.sheaf.common.Json;
import org.sheaf.db.Run;
import org.sheaf.db.Run.Status;
import org.sheaf.harvest.notice.Notice;
import org.sheaf.testing.FakeRepository;
import org.sheaf.testing.ScriptedServer;
import org.sheaf.testing.ScriptedServer.Reply;

/** Answers that go wrong below the protocol. */
class HttpFaultsTest extends HarvestCase {
    private static final String HTML =
            "<!DOCTYPE html><html><head><title>Please sign in</title></head><body><form></form></body></html>";

    @BeforeEach
    void fill() {
        remote.fill(25);
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 404})
    void htmlPageFailsAtOnceAndIsDescribed(int status) {
        remote.misbehave((asked, page) -> Reply.of(status, HTML));
        Run run = harvest();
        assertEnded(run, Status.FAILED, Notice.NOT_OAI);
        assertThat(run.message()).contains("HTTP " + status, "an HTML page", "Please sign in");
        assertThat(timesAskedFor(0)).isOne();
    }

    static Stream<Named<FakeRepository.Fault>> passingFaults() {
        return Stream.of(
                Named.of("500", (asked, page) -> Reply.of(500, HTML)),
                Named.of("502", (asked, page) -> Reply.of(502, HTML)),
                Named.of("503", (asked, page) -> Reply.of(503, HTML)),
                Named.of("504", (asked, page) -> Reply.of(504, "")),
                Named.of("reset", (asked, page) -> socket -> socket.setSoLinger(true, 0)),
                Named.of(
                        "not HTTP",
                        (asked, page) -> socket -> socket.getOutputStream().write("hello\r\n\r\n".getBytes(UTF_8))),
                Named.of("empty body", (asked, page) -> Reply.xml("")),
                Named.of(
                        "empty envelope",
                        (asked, page) -> Reply.xml(page.replaceFirst("(?s)<ListRecords>.*</ListRecords>", ""))),
                Named.of("cut in a record", (asked, page) -> Reply.xml(page.substring(0, page.length() / 2))),
                Named.of(
                        "cut before the token",
                        (asked, page) -> Reply.xml(page.substring(0, page.indexOf("<resumptionToken")))),
                Named.of(
                        "cut in the token",
                        (asked, page) -> Reply.xml(page.substring(0, page.indexOf("</resumptionToken") - 2))),
                Named.of(
                        "cut and closed",
                        (asked, page) ->
                                Reply.xml(page.substring(0, page.indexOf("Title 14")) + "</ListRecords></OAI-PMH>")),
                Named.of("cut gzip", (asked, page) -> Reply.of(200, Arrays.copyOf(gzip(page.getBytes(UTF_8)), 300))),
                Named.of("shorter than its length", (asked, page) -> socket -> {
                    socket.getOutputStream().write(Reply.head(200, page.length() + 10));
                    socket.getOutputStream().write(page.substring(0, 500).getBytes(UTF_8));
                }));
    }

    @ParameterizedTest
    @MethodSource("passingFaults")
    void asksForTheSamePageAgain(FakeRepository.Fault fault) {
        failPage(10, 2, fault);
        Run run = harvest();
        assertWhole(run, 25);
        assertThat(List.of(timesAskedFor(0), timesAskedFor(10), run.pages(), run.unchanged()))
                .containsExactly(1L, 3L, 3L, 0L);
    }

    @ParameterizedTest
    @MethodSource("passingFaults")
    void failsWithItsPlaceSavedWhenItLasts(FakeRepository.Fault fault) {
        remote.misbehave((asked, page) -> FakeRepository.isPage(asked, 10)
                ? fault.answer(asked, page)
                : asked.is("ListIdentifiers") ? Reply.of(500, "") : null);
        Run run = harvest();
        assertThat(run.status()).isEqualTo(Status.FAILED);
        assertThat(run.message()).contains("run it again").doesNotContain("Exception", "@", "jetty");
        assertThat(List.of(timesAskedFor(10), run.added())).containsExactly(4L, 10L);
        remote.behave();
        assertWhole(harvest(), 25);
        assertThat(timesAskedFor(0)).isZero();
    }

    @Test
    void backoffDoubles() {
        failPage(0, 3, (asked, page) -> Reply.of(500, ""));
        assertThat(sheaf.log(harvest())).containsSubsequence("Waiting 1ms", "Waiting 2ms", "Waiting 4ms");
    }

    @ParameterizedTest
    @ValueSource(strings = {"silent", "stalls", "trickles"})
    void slowAnswerTimesOutAndIsAskedForAgain(String how) {
        sheaf.restart("SHEAF_HARVEST_TIMEOUT=700ms");
        failPage(10, 1, (asked, page) -> socket -> {
            socket.getOutputStream().write(how.equals("silent") ? new byte[0] : Reply.head(200, -1));
            while (true) {
                socket.getOutputStream().write(how.equals("trickles") ? new byte[] {' '} : new byte[0]);
                Thread.sleep(20);
            }
        });
        Run run = harvest();
        assertWhole(run, 25);
        assertThat(sheaf.log(run)).contains("timed out");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"429|1", "503|Wed, 01 Jan 2020 00:00:01 GMT"})
    void waitsAsTold(int status, String retryAfter) {
        sheaf.restart("SHEAF_HARVEST_RETRIES=0");
        List<Long> times = new CopyOnWriteArrayList<>();
        failPage(10, 2, (asked, page) -> {
            times.add(System.nanoTime());
            return times.size() > 1
                    ? null
                    : Reply.of(status, "", "Date: Wed, 01 Jan 2020 00:00:00 GMT", "Retry-After: " + retryAfter);
        });
        assertWhole(harvest(), 25);
        assertThat(Duration.ofNanos(times.get(1) - times.get(0))).isGreaterThanOrEqualTo(Duration.ofSeconds(1));
    }

    @Test
    void longWaitFreesTheWorkerAndResumesThen() {
        failPage(10, 1, (asked, page) -> Reply.of(503, "", "Retry-After: 3600"));
        assertEnded(harvest(), Status.PARTIAL, Notice.COME_BACK_LATER);
        assertThat(sheaf.show("s").nextRun()).isEqualTo(clock.instant().plusSeconds(3600));

        clock.advance(Duration.ofHours(1));
        sheaf.sheaf().startSchedules();
        await().until(() -> sheaf.show("s").state() == SourceView.State.OK);
        assertThat(titles()).hasSize(25);
        assertThat(timesAskedFor(0)).isOne();
    }

    @Test
    void endlessRefusalsEndTheRun() {
        failPage(10, 1000, (asked, page) -> Reply.of(429, "", "Retry-After: 0"));
        assertEnded(harvest(), Status.FAILED, Notice.BUSY);
        assertThat(remote.requests("ListIdentifiers")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {401, 403})
    void refusalOfAccessStopsAtOnce(int status) {
        remote.misbehave((asked, page) -> Reply.of(status, HTML));
        Run run = harvest();
        assertEnded(run, Status.FAILED, Notice.ACCESS_DENIED);
        assertThat(run.message()).contains("HTTP " + status);
        assertThat(remote.requests()).hasSize(2);
    }

    @Test
    void credentialsAreSentAndNeverShown() {
        sheaf.edit(
                "s",
                "'url': '" + remote.url().replace("//", "//reader:p%40ssword@")
                        + "?db=main&apikey=key-one&code=key-two'",
                "'secretParameters': ['code']",
                "'headers': [{'name': 'X-Key', 'value': 'key-three'}]");
        assertWhole(harvest(), 25);
        assertThat(remote.requests()).allSatisfy(asked -> {
            assertThat(asked.headers())
                    .containsEntry("x-key", "key-three")
                    .containsEntry(
                            "authorization",
                            "Basic " + Base64.getEncoder().encodeToString("reader:p@ssword".getBytes(UTF_8)));
            assertThat(asked.target()).startsWith("/oai?db=main&apikey=key-one&code=key-two&verb=");
        });
        remote.misbehave(
                (asked, page) -> Reply.of(404, "key-one key-two key-three p@ssword " + "x".repeat(78) + " key-three"));
        Run echoed = harvest();
        assertThat(Json.write(sheaf.show("s")) + sheaf.log(echoed))
                .contains("*** *** *** ***")
                .doesNotContain("key-", "ssword");
        assertThat(sheaf.oai().records("oai_dc", "").get(0).text("baseURL")).isEqualTo(remote.url() + "?db=main");
    }

    @ParameterizedTest
    @ValueSource(ints = {400, 404, 422})
    void oaiErrorIsReadWhateverTheStatus(int status) {
        remote.misbehave(
                (asked, page) -> asked.is("ListRecords") ? Reply.of(status, remote.error("noRecordsMatch")) : null);
        assertEnded(harvest(), Status.SUCCEEDED, Notice.EMPTY);
    }

    @Test
    void followsRedirectsWithCookies() {
        remote.misbehave((asked, page) -> {
            if (!asked.target().startsWith("/moved/")) {
                return Reply.of(301, "", "Location: sub/../moved" + asked.target());
            }
            return "seen=1".equals(asked.headers().get("cookie"))
                    ? null
                    : Reply.of(302, "", "Set-Cookie: seen=1; Path=/", "Location: " + asked.target());
        });
        assertWhole(harvest(), 25);
    }

    @ParameterizedTest
    @CsvSource({"10,SUCCEEDED", "11,FAILED"})
    void followsTenRedirectsAndNoMore(int redirects, Status status) {
        remote.misbehave((asked, page) -> asked.target().indexOf("/oai") < 2 * redirects
                ? Reply.of(307, "", "Location: /x" + asked.target())
                : null);
        assertThat(harvest().status()).isEqualTo(status);
    }

    @Test
    void redirectToAnotherSchemeIsRefused() {
        remote.misbehave((asked, page) ->
                Reply.of(302, "", "Location: " + folder.resolve("page.xml").toUri()));
        assertEnded(harvest(), Status.FAILED, Notice.BAD_REDIRECT);
    }

    @Test
    void credentialsDoNotFollowARedirectToAnotherServer() {
        try (ScriptedServer front = new ScriptedServer(
                asked -> Reply.of(302, "", "Location: http://localhost:" + remote.port() + asked.target()))) {
            sheaf.edit(
                    "s",
                    "'url': '" + front.url() + "'",
                    "'username': 'u'",
                    "'password': 'secret'",
                    "'headers': [{'name': 'X-Key', 'value': 'secret'}]");
            assertWhole(harvest(), 25);
            assertThat(front.requests().get(0).headers()).containsKeys("authorization", "x-key");
            assertThat(remote.requests())
                    .allSatisfy(asked -> assertThat(asked.headers()).doesNotContainKeys("authorization", "x-key"));
        }
    }

    @Test
    void publicHostCannotRedirectToAPrivateAddress() {
        try (ScriptedServer proxy =
                new ScriptedServer(asked -> Reply.of(302, "", "Location: " + remote.url() + "?verb=Identify"))) {
            sheaf.restart("http_proxy=http://user:word@127.0.0.1:" + proxy.port());
            sheaf.edit("s", "'url': 'http://my_library.example/oai'");
            assertEnded(harvest(), Status.FAILED, Notice.PRIVATE_REDIRECT);
            assertThat(proxy.requests().get(0).target()).isEqualTo("http://my_library.example/oai?verb=Identify");
            assertThat(proxy.requests().get(0).headers()).containsKey("proxy-authorization");
            assertThat(remote.requests()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"1,gzip", "1,identity", "2,gzip", "0,gzip"})
    void gzipIsKnownByItsBytes(int layers, String declared) {
        remote.misbehave((asked, page) -> Reply.of(
                200,
                Stream.iterate(page.getBytes(UTF_8), HttpFaultsTest::gzip)
                        .skip(layers)
                        .findFirst()
                        .orElseThrow(),
                "Content-Encoding: " + declared));
        assertWhole(harvest(), 25);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void responsePastTheLimitIsRefusedAtOnce(boolean packed) {
        sheaf.restart("SHEAF_LIMITS_RESPONSE=6MB");
        failPage(10, 1000, (asked, page) -> socket -> {
            socket.getOutputStream().write(Reply.head(200, -1));
            OutputStream out = packed ? new GZIPOutputStream(socket.getOutputStream(), true) : socket.getOutputStream();
            while (true) {
                out.write(new byte[1 << 16]);
                out.flush();
            }
        });
        Run run = harvest();
        assertEnded(run, Status.FAILED, Notice.TOO_LARGE);
        assertThat(run.message()).contains("6MB", "limits.response");
        assertThat(timesAskedFor(10)).isOne();
    }

    @Test
    void closedPortSaysSo() {
        remote.close();
        Run run = harvest();
        assertEnded(run, Status.FAILED, Notice.UNREACHABLE);
        assertThat(run.message()).contains("127.0.0.1:" + remote.port(), "refused");
        assertThat(sheaf.show("s").state()).isEqualTo(SourceView.State.FAILING);
    }

    private static byte[] gzip(byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }
}
