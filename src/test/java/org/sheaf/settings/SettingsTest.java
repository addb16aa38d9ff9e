package org.sheaf.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sheaf.common.Refusal;

class SettingsTest {
    @TempDir
    Path folder;

    @Test
    void theShippedFileListsEveryKeyWithItsDefault() throws IOException {
        Path file = Path.of("config", "sheaf.yaml");
        Map<Key, String> listed = SettingsFile.read(file);
        for (Key key : Key.values()) {
            assertThat(listed.getOrDefault(key, "")).as(key.path()).isEqualTo(key.fallback());
            assertThat(Files.readString(file))
                    .containsPattern("#.*\\R +" + key.path().split("\\.")[1] + ":");
        }
        assertThat(new SettingsReader().file(file).read().repository().placeholders())
                .hasSize(3);
    }

    @Test
    void theEnvironmentOverridesTheFile() throws IOException {
        Settings settings = new SettingsReader()
                .file(file("repository: {page-size: 7, name: No}\nadmin.token: 007007", "UTF-8"))
                .environment(Map.of("SHEAF_REPOSITORY_PAGE_SIZE", "9", "SHEAF_DATA", "x"))
                .read();
        assertThat(settings.repository().pageSize()).isEqualTo(9);
        assertThat(settings.repository().name()).isEqualTo("No");
        assertThat(settings.adminToken()).isEqualTo("007007");
        assertThat(settings.toString()).doesNotContain("007007");
        assertThatThrownBy(() -> new SettingsReader().environment(Map.of("SHEAF_SERVER_PROT", "1")))
                .hasMessageContaining("SHEAF_SERVER_PROT");
    }

    @Test
    void noticesHaveUsualDefaultsAndKeepTheirSecrets() throws IOException {
        Settings settings = new SettingsReader().file(file("""
                server: {host: 0.0.0.0, port: 81}
                mail: {host: h, security: TLS, username: u, password: hush, to: [a@example.org, root@localhost]}
                webhook: {url: "https://example.org/hush", secret: hush}""", "UTF-8")).read();
        Notices.Mail mail = settings.notices().mail();
        assertThat(mail.port()).isEqualTo(465);
        assertThat(mail.from()).isEqualTo("admin@example.org");
        assertThat(mail.to()).containsExactly("a@example.org", "root@localhost");
        assertThat(settings.notices().siteUrl()).isEqualTo("http://127.0.0.1:81");
        assertThat(settings.toString()).doesNotContain("hush");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsAFileSavedOnWindows(String charset) throws IOException {
        assertThat(new SettingsReader()
                        .file(file("\uFEFFrepository:\r\n  name: Сноп\r\n", charset))
                        .read()
                        .repository()
                        .name())
                .isEqualTo("Сноп");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            server.port: 70000                | server.port
            server: {prot: 1}                 | server.prot
            server: 1                         | under server
            server.host: [a]                  | server.host
            server.public-url: example.org    | server.public-url
            repository.identifier: plain      | repository.identifier
            repository.admin-email: me        | repository.admin-email
            repository.page-size: 0           | repository.page-size
            harvest.timeout: 5                | harvest.timeout
            harvest.max-delete-share: 20%     | harvest.max-delete-share
            limits.record: 2GB                | limits.record
            admin.token: two secret words     | admin.token
            mail.host: smtp.example.org       | mail.to
            mail.to: a@example.org            | mail.host
            mail.to: a@example.org, b         | mail.to
            mail.from: A <a@example.org>      | mail.from
            mail.security: ssl                | mail.security
            mail.language: de                 | mail.language
            mail.password: *secret            | quotes
            mail: {host: "h:25", to: a@b}     | without a port
            mail: {host: h, to: a@b, password: secret} | mail.username
            webhook.url: ftp://h/secret       | webhook.url
            webhook.url: http://a:secret@h/   | webhook.url
            {server.port: 1, server.port: 2}  | twice
            server: {port                     | line 1
            repository.name: Сноп             | UTF-8
            """)
    void aMistakeIsNamed(String yaml, String named) {
        assertThatThrownBy(() ->
                        new SettingsReader().file(file(yaml, "windows-1251")).read())
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(named)
                .hasMessageNotContaining("secret");
    }

    private Path file(String text, String charset) throws IOException {
        return Files.write(folder.resolve("sheaf.yaml"), text.getBytes(charset));
    }
}
