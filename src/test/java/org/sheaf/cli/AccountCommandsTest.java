package org.sheaf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sheaf.testing.TestSheaf;
import org.sheaf.testing.WebClient;

class AccountCommandsTest {
    private final InputStream realInput = System.in;

    @TempDir
    Path folder;

    @AfterEach
    void restoreInput() {
        System.setIn(realInput);
    }

    @Test
    void serveGivesTheLinkOnlyWhileThereIsNoAdmin() {
        try (Launched serve = run("serve --port 0 --json", "")) {
            String link = serve.json().get("setup").asText();
            assertThat(serve.err()).contains(link);
            assertThat(new WebClient(link).get("").status()).isEqualTo(200);
            assertThat(run("user add ann", "a good password").exits(0).out()).contains("as an admin");
            assertThat(new WebClient(link).get("").status()).isEqualTo(403);
        }
        try (Launched serve = run("serve --port 0 --json", "")) {
            assertThat(serve.json().hasNonNull("setup")).isFalse();
            assertThat(serve.err()).doesNotContain("/setup");
        }
    }

    @Test
    void scriptsManageAccountsAndTokens() {
        try (TestSheaf sheaf = new TestSheaf(folder)) {
            run("user add ann --role admin", "a good password\n").exits(0);
            assertThat(run("user add Йорик", "первый пароль\n").exits(0).out()).contains("as a viewer");
            run("user passwd йорик --password-stdin", "\uFEFFвторой пароль \r\nmore")
                    .exits(0);
            assertThat(new WebClient(sheaf).signIn("Йорик", "второй пароль ").status())
                    .isEqualTo(303);
            assertThat(run("user remove ann", "").exits(2).err()).contains("last admin");
            run("user role Йорик admin", "").exits(0);
            run("user remove ann", "").exits(0);
            assertThat(run("user list", "").exits(0).out()).hasLineCount(2).contains("Йорик", "admin");
            assertThat(run("user list --json", "").exits(0).json().get(0).fieldNames())
                    .toIterable()
                    .containsExactly("name", "role", "created", "lastSignIn");
            assertThat(run("user add bob", "").exits(2).err()).contains("No password");
            assertThat(run("user add bob", "x".repeat(5000)).exits(2).err()).contains("4096");
            assertThat(run("user add bob --role boss", "").exits(2).err()).contains("admin or viewer");
            assertThat(run("user remove ../sources/s", "").exits(2).err()).contains("A name has");

            WebClient script = new WebClient(sheaf)
                    .withToken(run("token create ci", "").exits(0).out().strip());
            assertThat(script.get("/api/sources").status()).isEqualTo(200);
            assertThat(script.get("/api/users").status()).isEqualTo(403);
            assertThat(run("token create ci", "").exits(2).err()).contains("already a token");
            assertThat(run("token create --role admin --json", "")
                            .exits(0)
                            .json()
                            .get("token")
                            .asText())
                    .startsWith("sheaf_");
            assertThat(run("token list", "").exits(0).out()).hasLineCount(3).doesNotContain("sheaf_");
            run("token revoke ci", "").exits(0);
            assertThat(script.get("/api/sources").status()).isEqualTo(401);
            assertThat(run("token revoke ci", "").exits(2).err()).contains("no token");
        }
    }

    private Launched run(String line, String input) {
        System.setIn(new ByteArrayInputStream(input.getBytes(UTF_8)));
        return new Launched(Map.of("SHEAF_DATA", folder.toString()), line);
    }
}
