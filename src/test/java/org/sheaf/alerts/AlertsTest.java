package org.sheaf.alerts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.mail.Header;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sheaf.common.Json;
import org.sheaf.db.Outbox;
import org.sheaf.db.Run;
import org.sheaf.harvest.notice.Notice;
import org.sheaf.testing.FakeRepository;
import org.sheaf.testing.Mailbox;
import org.sheaf.testing.ScriptedServer.Reply;
import org.sheaf.testing.TestSheaf;
import org.sheaf.web.page.Language;

/** Which notices are raised, and how they get through the outbox. */
class AlertsTest {
    private final FakeRepository remote = new FakeRepository();
    private final Receiver hook = new Receiver();
    private TestSheaf sheaf;

    @BeforeEach
    void open(@TempDir Path folder) {
        remote.fill(30);
        sheaf = new TestSheaf(folder, hook.variable(), "SHEAF_HARVEST_RETRIES=0", "SHEAF_NOTIFY_BACKOFF=1h");
        sheaf.add("s", remote.url());
    }

    @AfterEach
    void close() {
        sheaf.close();
        hook.close();
        remote.close();
    }

    @Test
    void eachChangeOfStateIsAnnouncedOnceAcrossRestarts() {
        succeed();
        Run first = fail();
        fail();
        sheaf.services().harvests().stop("s");
        assertThat(delivered()).containsExactly("failing");
        sheaf.restart();
        fail();
        Run mended = succeed();
        succeed();
        fail();
        assertThat(delivered()).containsExactly("failing", "recovered", "failing");
        JsonNode notice = hook.posts.get(0).json();
        assertThat(notice.get("source").asText()).isEqualTo("s");
        assertThat(notice.get("url").asText()).endsWith("/admin/sources/s");
        assertThat(notice.get("run")).hasToString(Json.write(first));
        assertThat(hook.posts.get(1).json().at("/run/id").asLong()).isEqualTo(mended.id());
        assertThat(hook.posts.get(0).headers().getFirst("X-Sheaf-Signature")).isNull();
    }

    @Test
    void heldDeletionsAreAnnouncedOnceUntilTheyAreSettled() {
        remote.fill(50);
        succeed();
        IntStream.range(0, 15).forEach(i -> remote.drop("r" + i));
        sheaf.harvestFully("s", false);
        sheaf.harvestFully("s", false);
        fail();
        succeed();
        assertThat(delivered()).containsExactly("deletions_held", "failing", "recovered");
        sheaf.harvestFully("s", true);
        IntStream.range(15, 30).forEach(i -> remote.drop("r" + i));
        sheaf.harvestFully("s", false);
        assertThat(delivered()).hasSize(4).endsWith("deletions_held");
    }

    @Test
    void aNewSourceOfARemovedOnesNameStartsAfresh() {
        fail();
        sheaf.services().overhauls().remove("s");
        sheaf.add("s", remote.url());
        succeed();
        assertThat(delivered()).containsExactly("failing");
    }

    @Test
    void aChangeThatWasNeverLookedAtIsFoundAtTheNextStart() {
        sheaf.restart("SHEAF_WEBHOOK_URL=");
        fail();
        assertThat(delivered()).isEmpty();
        sheaf.restart(hook.variable());
        assertThat(delivered()).containsExactly("failing");
    }

    @Test
    void noticesOutliveARestartAndKeepTheirOrderAndId() {
        hook.status = 500;
        fail();
        succeed();
        eventually(() -> !hook.posts.isEmpty());
        assertThat(sheaf.call("GET", "/metrics", null).body())
                .contains("sheaf_notices_waiting{channel=\"webhook\"} 2.0");
        hook.status = 200;
        sheaf.restart();
        assertThat(delivered()).containsExactly("failing", "recovered");
        assertThat(hook.posts).hasSize(3);
        assertThat(hook.posts.get(1).body()).isEqualTo(hook.posts.get(0).body());
    }

    @Test
    void retriesAreBoundedAndWaitLongerEachTime() {
        hook.status = 503;
        sheaf.restart("SHEAF_NOTIFY_BACKOFF=1ms", "SHEAF_NOTIFY_RETRIES=2");
        fail();
        assertThat(delivered()).isEmpty();
        assertThat(hook.posts).hasSize(3);
        assertThat(IntStream.of(0, 1, 2, 1000)
                        .mapToObj(made ->
                                Courier.backoff(Duration.ofSeconds(30), made).toSeconds()))
                .containsExactly(30L, 60L, 120L, 3600L);
    }

    @Test
    void aSilentMailServerDelaysNeitherRunsNorTheWebhookNorShutdown() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            sheaf.restart(
                    "SHEAF_MAIL_HOST=127.0.0.1",
                    "SHEAF_MAIL_PORT=" + silent.getLocalPort(),
                    "SHEAF_MAIL_TO=anna@example.org",
                    "SHEAF_NOTIFY_TIMEOUT=10m");
            fail();
            succeed();
            assertThat(delivered()).containsExactly("failing", "recovered");
            long start = System.nanoTime();
            sheaf.close();
            assertThat(Duration.ofNanos(System.nanoTime() - start)).isLessThan(Duration.ofSeconds(10));
        }
        try (Mailbox mailbox = new Mailbox()) {
            sheaf.restart(mailbox.variables());
            eventually(() -> mailbox.messages().size() == 2);
            assertThat(mailbox.messages())
                    .extracting(MimeMessage::getSubject)
                    .containsExactly("[Sheaf] Harvesting of s is failing", "[Sheaf] Harvesting of s has recovered");
        }
    }

    @Test
    void thePostIsSigned() throws Exception {
        sheaf.restart("SHEAF_WEBHOOK_SECRET=ключ");
        fail();
        assertThat(delivered()).hasSize(1);
        Receiver.Post post = hook.posts.get(0);
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec("ключ".getBytes(UTF_8), "HmacSHA256"));
        assertThat(post.headers().getFirst("X-Sheaf-Signature"))
                .isEqualTo("sha256=" + HexFormat.of().formatHex(mac.doFinal(post.body())));
        assertThat(post.headers().getFirst("X-Sheaf-Delivery"))
                .isEqualTo(post.json().get("id").asText());
        assertThat(post.headers().getFirst("Content-Type")).isEqualTo("application/json");
    }

    @Test
    void aMailSaysWhyAndRemoteTextStaysInItsBody() throws Exception {
        try (Mailbox mailbox = new Mailbox()) {
            sheaf.restart(mailbox.variables(
                    "SHEAF_MAIL_LANGUAGE=ru",
                    "SHEAF_REPOSITORY_NAME=Сноп\r\nX-Name: 1",
                    "SHEAF_SERVER_PUBLIC_URL=https://example.org/sheaf"));
            remote.misbehave((asked, page) -> Reply.xml(
                    remote.envelope("<error code='badArgument'>нет&#13;\nBcc: b@example.org\n.\nQUIT</error>")));
            Run run = sheaf.harvest("s");
            eventually(() -> mailbox.messages().size() == 1);
            MimeMessage mail = mailbox.messages().get(0);
            assertThat(mail.getSubject()).isEqualTo("[Сноп X-Name: 1] Сбой при сборе записей из источника s");
            assertThat((String) mail.getContent())
                    .contains(
                            Language.RU.sentence(Notice.sentence(run.reasons().get(0))),
                            "нет Bcc: b@example.org . QUIT",
                            "Сбор № 1 ",
                            "\nhttps://example.org/sheaf/admin/sources/s");
            assertThat(Collections.list(mail.getAllHeaders()))
                    .extracting(Header::getName)
                    .containsExactlyInAnyOrder(
                            "Date",
                            "From",
                            "To",
                            "Message-ID",
                            "Subject",
                            "MIME-Version",
                            "Content-Type",
                            "Content-Transfer-Encoding",
                            "Auto-Submitted",
                            "Content-Language");
        }
    }

    @Test
    void aRefusedRecipientDoesNotMakeTheOthersGetItAgain() {
        try (Mailbox mailbox = new Mailbox()) {
            sheaf.restart(mailbox.variables(
                    "SHEAF_MAIL_TO=nobody@example.org, anna@example.org", "SHEAF_NOTIFY_BACKOFF=1ms"));
            fail();
            eventually(() -> sheaf.services().database().outbox().count(Outbox.Channel.MAIL) == 0);
            assertThat(mailbox.messages()).hasSize(1);
        }
    }

    private Run fail() {
        remote.misbehave((asked, page) -> Reply.of(500, "Down"));
        Run run = sheaf.harvest("s");
        assertThat(run.status()).isEqualTo(Run.Status.FAILED);
        return run;
    }

    private Run succeed() {
        remote.behave();
        return sheaf.harvest("s");
    }

    private List<String> delivered() {
        eventually(() -> sheaf.services().database().outbox().count(Outbox.Channel.WEBHOOK) == 0);
        return hook.events();
    }

    private static void eventually(Callable<Boolean> condition) {
        await().pollInterval(Duration.ofMillis(10))
                .atMost(Duration.ofSeconds(30))
                .until(condition);
    }
}
