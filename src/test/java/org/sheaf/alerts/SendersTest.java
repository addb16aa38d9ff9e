package org.sheaf.alerts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.assertj.core.api.AbstractStringAssert;
import org.assertj.core.api.ListAssert;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sheaf.common.Json;
import org.sheaf.db.Outbox;
import org.sheaf.harvest.http.TrustAnchors;
import org.sheaf.settings.Notices;
import org.sheaf.settings.SettingsReader;
import org.sheaf.testing.Mailbox;
import org.sheaf.testing.ScriptedServer;
import org.sheaf.testing.ScriptedServer.Reply;
import org.sheaf.testing.WithSheaf;
import org.sheaf.web.http.Messages;
import org.subethamail.smtp.auth.EasyAuthenticationHandlerFactory;
import org.subethamail.smtp.auth.LoginFailedException;

/** The test notice, over each kind of connection, and the sentence for each way in which it can fail. */
class SendersTest extends WithSheaf {
    private static final String WORD = "changeit";
    private static SSLContext tls;
    private static String trust;

    @BeforeAll
    static void makeCertificate(@TempDir Path keys) throws Exception {
        Path file = keys.resolve("keys.p12");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(), "-keystore", file.toString()));
        command.addAll(
                List.of(("-genkeypair -alias own -keyalg EC -dname CN=Test -ext SAN=IP:127.0.0.1 -storepass " + WORD)
                        .split(" ")));
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
        KeyStore store = KeyStore.getInstance(file.toFile(), WORD.toCharArray());
        KeyManagerFactory managers = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        managers.init(store, WORD.toCharArray());
        tls = SSLContext.getInstance("TLS");
        tls.init(managers.getKeyManagers(), null, null);
        trust = "SHEAF_NOTIFY_TRUST_ANCHOR="
                + Files.writeString(
                        keys.resolve("own.pem"),
                        TrustAnchors.toPem(store.getCertificate("own").getEncoded()));
    }

    @Test
    void noticesAreOffByDefault() {
        HttpResponse<String> answer = sheaf.call("POST", "/api/notify/test", null);
        assertThat(answer.statusCode()).isEqualTo(400);
        assertThat(answer.body()).contains("mail.host", "webhook.url");
    }

    @ParameterizedTest
    @ValueSource(strings = {"starttls", "tls"})
    void secureMailNeedsATrustedCertificateForItsHostAndTheRightPassword(String security) {
        try (Mailbox mailbox = new Mailbox(server -> (security.equals("tls")
                        ? server.serverSocketFactory(tls)
                        : server.requireTLS().enableTLS().startTlsSocketFactory(tls, false))
                .requireAuth()
                .showAuthCapabilitiesBeforeSTARTTLS(true)
                .authenticationHandlerFactory(new EasyAuthenticationHandlerFactory((user, password, context) -> {
                    if (!password.equals("hush-пароль")) {
                        throw new LoginFailedException();
                    }
                })))) {
            refused(mailbox.variables(
                            "SHEAF_MAIL_SECURITY=" + security,
                            "SHEAF_MAIL_USERNAME=anna",
                            "SHEAF_MAIL_PASSWORD=hush-wrong"))
                    .contains("certificate", "notify.trust-anchor");
            refused(trust, "SHEAF_MAIL_HOST=localhost").contains("certificate");
            refused("SHEAF_MAIL_HOST=127.0.0.1").contains("535", "mail.password");
            assertThat(mailbox.messages()).isEmpty();
            taken("SHEAF_MAIL_PASSWORD=hush-пароль").containsExactly(Outbox.Channel.MAIL);
            assertThat(mailbox.messages()).hasSize(1);
        }
    }

    @Test
    void eachMistakeInTheMailSettingsIsNamed() {
        try (Mailbox mailbox = new Mailbox(server -> server.hideTLS())) {
            refused(mailbox.variables("SHEAF_MAIL_SECURITY=starttls")).contains("does not offer STARTTLS");
            refused("SHEAF_MAIL_SECURITY=tls").contains("No secure connection", "mail.security");
            refused("SHEAF_NOTIFY_TRUST_ANCHOR=" + folder.resolve("absent"))
                    .contains("notify.trust-anchor", "no such file");
            refused("SHEAF_MAIL_SECURITY=none", "SHEAF_MAIL_TO=nobody@example.org")
                    .contains("recipient nobody@example.org", "mail.to");
            assertThat(mailbox.messages()).isEmpty();
        }
    }

    @Test
    void aPasswordThatTheServerRepeatsIsHidden() {
        Notices settings = new SettingsReader().read().notices();
        assertThat(new Connections(settings, "it", "them", List.of("hush", ""))
                        .cause(new IOException("535 bad\r\nhush")))
                .isEqualTo("535 bad ***");
    }

    @Test
    void bothChannelsAreTriedAndReportedInOneSentence() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            refused(
                            "SHEAF_NOTIFY_TIMEOUT=300ms",
                            "SHEAF_MAIL_HOST=127.0.0.1",
                            "SHEAF_MAIL_PORT=" + silent.getLocalPort(),
                            "SHEAF_MAIL_TO=anna@example.org",
                            "SHEAF_WEBHOOK_URL=http://127.0.0.1:" + silent.getLocalPort() + "/hush")
                    .contains(
                            "No answer came from the mail server", "; also, no answer came from the webhook", "300ms");
        }
        refused("SHEAF_NOTIFY_TIMEOUT=20s")
                .contains("Could not connect to the mail server", "could not connect to the webhook");
        try (Receiver hook = new Receiver()) {
            refused(hook.variable()).endsWith("(the webhook works).");
            assertThat(hook.events()).containsExactly("test");
        }
    }

    @Test
    void aWebhookMustAnswerWithSuccess() {
        try (Receiver hook = new Receiver()) {
            hook.status = 401;
            refused(hook.variable(), "SHEAF_WEBHOOK_SECRET=hush").contains("HTTP 401");
            hook.status = 307;
            refused().contains("HTTP 307", "redirects");
            assertThat(hook.posts).hasSize(2);
        }
        try (ScriptedServer mute = new ScriptedServer(asked -> Socket::shutdownOutput)) {
            refused("SHEAF_WEBHOOK_URL=" + mute.url() + "/hush").contains("no answer in HTTP");
        }
    }

    @Test
    void aSecureWebhookNeedsATrustedCertificateForItsHost() {
        try (ScriptedServer hook = new ScriptedServer(asked -> Reply.of(200, "ok"), tls.getServerSocketFactory())) {
            refused("SHEAF_WEBHOOK_URL=https://127.0.0.1:" + hook.port() + "/hush")
                    .contains("certificate");
            taken(trust).containsExactly(Outbox.Channel.WEBHOOK);
            refused("SHEAF_WEBHOOK_URL=https://localhost:" + hook.port() + "/hush")
                    .contains("certificate");
        }
    }

    private ListAssert<Outbox.Channel> taken(String... variables) {
        sheaf.restart(variables);
        return assertThat(sheaf.services().alerts().test().delivered());
    }

    private AbstractStringAssert<?> refused(String... variables) {
        sheaf.restart(variables);
        HttpResponse<String> answer = sheaf.call("POST", "/api/notify/test", null);
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(503);
        return assertThat(Json.read(answer.body(), Messages.Problem.class).error())
                .hasLineCount(1)
                .endsWith(".")
                .doesNotContain("hush", "Exception");
    }
}
