package org.sheaf.web.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sheaf.testing.WebClient.PASSWORD;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sheaf.db.Role;
import org.sheaf.testing.WebClient;
import org.sheaf.testing.WebClient.Reply;
import org.sheaf.testing.WithSheaf;

class UserPagesTest extends WithSheaf {
    private static final String USERS = "/admin/users";
    private static final String NEW = "a newer password";

    @Test
    void anAdminAddsChangesAndRemovesAnAccount() {
        WebClient admin = WebClient.admin(sheaf);
        String added = admin.post(USERS, "do", "add", "name", "b+1@x.org", "password", PASSWORD, "role", "viewer")
                .location();
        assertThat(admin.get(added).page().text()).contains("has been added", "b+1@x.org Viewer");
        Reply twice = admin.post(USERS, "do", "add", "name", "B+1@x.org", "password", NEW, "role", "admin");
        assertThat(twice.problem()).contains("already an account");
        assertThat(twice.page().select("details[open] [name=name]").val()).isEqualTo("B+1@x.org");
        assertThat(twice.body()).doesNotContain(NEW);

        String page = USERS + "/b%2B1%40x.org";
        assertThat(admin.get(admin.post(page, "do", "role", "role", "admin").location())
                        .page()
                        .select("h1")
                        .text())
                .endsWith("Admin");
        admin.post(page, "do", "password", "password", NEW);
        assertThat(new WebClient(sheaf).signIn("b+1@x.org", NEW).status()).isEqualTo(303);
        assertThat(admin.get(admin.post(page, "do", "remove").location()).page().text())
                .doesNotContain("x.org");
        assertThat(admin.get(page).status()).isEqualTo(404);
    }

    @Test
    void theLastAdminStays() {
        WebClient admin = WebClient.admin(sheaf);
        assertThat(admin.post(USERS + "/admin", "do", "remove").problem()).contains("last admin");
        assertThat(admin.post(USERS + "/admin", "do", "role", "role", "viewer").status())
                .isEqualTo(409);
        assertThat(sheaf.call("PUT", "/api/users/admin", "{'role': 'viewer', 'password': '" + NEW + "'}")
                        .statusCode())
                .isEqualTo(409);
        assertThat(new WebClient(sheaf).signIn("admin", PASSWORD).status()).isEqualTo(303);
        WebClient.signedIn(sheaf, "second", Role.ADMIN);
        assertThat(admin.post(USERS + "/admin", "do", "remove").location()).isEqualTo("/login");
    }

    @Test
    void aViewerChangesTheirOwnPasswordAndStaysSignedInOnlyHere() {
        WebClient viewer = WebClient.viewer(sheaf);
        WebClient elsewhere = new WebClient(sheaf);
        elsewhere.signIn("viewer", PASSWORD);
        assertThat(viewer.post("/admin/account", "current", "wrong", "password", NEW)
                        .problem())
                .contains("current password");
        assertThat(viewer.post("/admin/account", "current", PASSWORD, "password", NEW, "again", "typo")
                        .problem())
                .contains("differ");
        String done = viewer.post("/admin/account", "current", PASSWORD, "password", NEW, "again", NEW)
                .location();
        assertThat(viewer.get(done).body()).contains("has been changed");
        assertThat(elsewhere.signIn("viewer", PASSWORD).status()).isEqualTo(401);
        assertThat(elsewhere.signIn("viewer", NEW).status()).isEqualTo(303);
        assertThat(IntStream.range(0, 5)
                        .map(i -> viewer.post("/admin/account", "current", "guess", "password", PASSWORD)
                                .status()))
                .endsWith(400, 429);
    }

    @Test
    void aTokenIsShownOnceAndWorksUntilItIsRevoked() {
        WebClient admin = WebClient.admin(sheaf);
        Reply made = admin.post(USERS, "do", "token", "name", "мониторинг", "role", "admin");
        String token = made.page().select("#token").val();
        assertThat(made.header("Cache-Control")).isEqualTo("no-store");
        WebClient script = new WebClient(sheaf).withToken(token);
        assertThat(script.get("/api/tokens").body())
                .contains("мониторинг", "\"lastUsed\":\"2024")
                .doesNotContain(token);
        assertThat(admin.get(USERS).body()).contains("мониторинг").doesNotContain(token);
        assertThat(String.join("\n", Tables.dump(folder)))
                .contains("$pbkdf2-sha256$")
                .doesNotContain(token.substring(6), PASSWORD, admin.cookies().get("sheaf-session"), admin.csrf());
        admin.post(USERS, "do", "revoke", "name", "Мониторинг");
        assertThat(script.get("/api/sources").status()).isEqualTo(401);
    }

    @Test
    void badInputGetsASentenceInTheReadersLanguage() {
        WebClient admin = WebClient.admin(sheaf).with("Accept-Language", "ru");
        for (List<String> form : List.of(
                List.of("add", "<b>", PASSWORD, "viewer"),
                List.of("add", "admin", PASSWORD, "viewer"),
                List.of("add", "ann", "short", "viewer"),
                List.of("add", "ann", "я".repeat(257), "viewer"),
                List.of("add", "ann", "two\nlines here", "viewer"),
                List.of("add", "annabelle", "Annabelle", "viewer"),
                List.of("token", "t", "", "owner"),
                List.of("revoke", "<i>", "", ""),
                List.of("", "", "", ""))) {
            Reply reply = admin.post(
                    USERS, "do", form.get(0), "name", form.get(1), "password", form.get(2), "role", form.get(3));
            assertThat(reply.status()).isBetween(400, 409);
            assertThat(reply.problem()).as("%s", form).matches("[А-Я].*");
            assertThat(reply.page().select("b, i")).isEmpty();
        }
        for (String body :
                List.of("{}", "{'name': 'a'}", "{'name': []}", "{'name': 'a', 'password': '" + NEW + "', 'role': 0}")) {
            assertThat(sheaf.call("POST", "/api/users", body).statusCode())
                    .as(body)
                    .isEqualTo(400);
        }
    }
}
