package org.sheaf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.mail.internet.MimeMessage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sheaf.testing.FakeRepository;
import org.sheaf.testing.Mailbox;
import org.sheaf.testing.ScriptedServer;

/** Notices from commands that run without a server. */
class NotifyTest {
    private final Map<String, String> environment = new HashMap<>(Map.of("SHEAF_HARVEST_RETRIES", "0"));

    @BeforeEach
    void chooseFolder(@TempDir Path folder) {
        environment.put("SHEAF_DATA", folder.toString());
    }

    @Test
    void aCommandSendsItsNoticesBeforeItEnds() throws Exception {
        assertThat(run("notify test").exits(2).err()).contains("Notices are off");
        try (Mailbox mailbox = new Mailbox();
                FakeRepository remote = new FakeRepository()) {
            Arrays.stream(mailbox.variables())
                    .map(variable -> variable.split("="))
                    .forEach(halves -> environment.put(halves[0], halves[1]));
            assertThat(run("notify test").exits(0).out()).isEqualTo("A test notice was sent by mail.\n");
            remote.fill(1);
            remote.misbehave((asked, page) -> ScriptedServer.Reply.of(500, "Down"));
            run("harvest " + remote.url() + " --name s").exits(1);
            run("harvest s").exits(1);
            remote.behave();
            run("harvest s").exits(0);
            assertThat(mailbox.messages())
                    .extracting(MimeMessage::getSubject)
                    .containsExactly(
                            "[Sheaf] A test notice",
                            "[Sheaf] Harvesting of s is failing",
                            "[Sheaf] Harvesting of s has recovered");
            assertThat((String) mailbox.messages().get(1).getContent())
                    .contains("HTTP 500", "http://127.0.0.1:8080/admin/sources/s");
        }
        assertThat(run("notify test").exits(1).err()).hasLineCount(1).contains("Could not connect to the mail server");
    }

    private Launched run(String line) {
        return new Launched(environment, line);
    }
}
