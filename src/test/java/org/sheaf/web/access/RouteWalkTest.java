package org.sheaf.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sheaf.accounts.RandomKeys;
import org.sheaf.db.Role;
import org.sheaf.testing.WebClient;
import org.sheaf.testing.WebClient.Reply;
import org.sheaf.testing.WithSheaf;
import org.sheaf.web.http.Access;
import org.sheaf.web.http.Router.Route;

/** Tries every route that Sheaf has, so a new one is covered as soon as it is added. */
class RouteWalkTest extends WithSheaf {
    /** These touch only the caller's own session and password. */
    private static final Set<String> OWN = Set.of("POST /logout", "POST /admin/account");

    private static final String FORM = "application/x-www-form-urlencoded";
    private static final String JSON = "application/json";

    private WebClient admin;
    private WebClient viewer;
    private WebClient viewersToken;
    private List<String> before;

    /** A source, an account and a token are all called "s", and run 1 exists, so a request that got through would act. */
    @BeforeEach
    void fill() {
        remote.fill(2);
        addAndHarvest("'schedule': 'none'");
        admin = WebClient.admin(sheaf);
        viewer = WebClient.signedIn(sheaf, "s", Role.VIEWER);
        viewersToken = new WebClient(sheaf)
                .withToken(sheaf.services()
                        .accounts()
                        .tokens()
                        .create("s", Role.VIEWER, "admin")
                        .token());
        assertThat(viewersToken.get("/api/sources/s").status()).isEqualTo(200);
        before = state();
    }

    @Test
    void onlySignInTheFirstAdminAndOaiTakeMoreThanGetInPublic() {
        assertThat(routes().filter(route -> route.access() == Access.PUBLIC && isChange(route))
                        .map(RouteWalkTest::name))
                .containsExactlyInAnyOrder("POST /login", "POST /setup", "POST /oai");
        assertThat(routes().filter(route -> route.access() == Access.VIEWER && isChange(route))
                        .map(RouteWalkTest::name))
                .containsExactlyInAnyOrderElementsOf(OWN);
        assertThat(routes().filter(route -> route.access() == Access.PUBLIC).map(Route::path))
                .noneMatch(path -> path.startsWith("/admin") || path.equals("/metrics"))
                .filteredOn(path -> path.startsWith("/api"))
                .isSubsetOf("/api/search", "/api/openapi.json");
    }

    @Test
    void anonymousCallersAreTurnedAwayFromEveryGuardedRoute() {
        WebClient stale = new WebClient(sheaf);
        stale.cookies().put("sheaf-session", RandomKeys.fresh());
        for (WebClient stranger : List.of(new WebClient(sheaf), stale)) {
            walk(route -> true, stranger, admin.csrf(), (route, reply) -> {
                boolean forScripts =
                        route.path().startsWith("/api/") || route.path().equals("/metrics");
                assertThat(reply.status()).as(name(route)).isEqualTo(forScripts ? 401 : 303);
                assertThat(reply.location()).as(name(route)).matches(forScripts ? "" : "/login\\?back=%2F.*");
            });
        }
        walk(route -> true, new WebClient(sheaf).withToken("sheaf_" + RandomKeys.fresh()), "", answers(401));
        assertThat(state()).isEqualTo(before);
    }

    @Test
    void viewersCanReadButNotChange() {
        for (WebClient client : List.of(viewer, viewersToken)) {
            String csrf = client.csrf();
            client.with("X-CSRF-Token", csrf);
            walk(route -> route.access() == Access.ADMIN, client, csrf, answers(403));
            walk(
                    route -> route.access() == Access.VIEWER && !isChange(route),
                    client,
                    csrf,
                    (route, reply) -> assertThat(reply.status())
                            .as(name(route))
                            .isNotIn(401, 403)
                            .isLessThan(500));
        }
        walk(route -> route.path().equals("/admin/account") && isChange(route), viewersToken, "", answers(403));
        walk(route -> route.path().equals("/logout"), viewersToken, "", answers(303));
        assertThat(state()).isEqualTo(before);
    }

    @Test
    void aSignedInAdminChangesNothingWithoutTheCsrfValue() {
        for (String wrong : List.of("", viewer.csrf(), admin.cookies().get("sheaf-session"))) {
            walk(RouteWalkTest::isChange, admin.with("X-CSRF-Token", wrong), wrong, answers(403));
        }
        assertThat(state()).isEqualTo(before);
    }

    /** Without this, the other walks would also pass if the gate refused everyone or the state showed nothing. */
    @Test
    void theSameRequestsActWhenAnAdminSendsThemProperly() {
        String csrf = admin.csrf();
        walk(
                route -> route.access() == Access.ADMIN,
                admin.with("X-CSRF-Token", csrf),
                csrf,
                (route, reply) -> assertThat(reply.status()).as(name(route)).isNotIn(401, 403));
        assertThat(state()).isNotEqualTo(before);
    }

    private void walk(Predicate<Route> which, WebClient client, String csrf, BiConsumer<Route, Reply> check) {
        List<Route> chosen = routes().filter(route -> route.access() != Access.PUBLIC)
                .filter(which)
                .toList();
        assertThat(chosen).isNotEmpty();
        for (Route route : chosen) {
            String path = route.path().replace("runs/{}", "runs/1").replace("{}", "s");
            boolean api = path.startsWith("/api/");
            String body = api ? "{}" : "do=remove&name=s&csrf=" + csrf;
            check.accept(route, client.send(route.method(), path, api ? JSON : FORM, isChange(route) ? body : ""));
        }
    }

    private static BiConsumer<Route, Reply> answers(int status) {
        return (route, reply) -> assertThat(reply.status()).as(name(route)).isEqualTo(status);
    }

    /** The database, the published records, and how often the remote has been asked. */
    private List<String> state() {
        return Stream.of(
                        Tables.dump(folder),
                        listed(""),
                        List.of("asked " + remote.requests().size()))
                .flatMap(List::stream)
                .toList();
    }

    private Stream<Route> routes() {
        return sheaf.sheaf().routes().stream();
    }

    private static boolean isChange(Route route) {
        return !route.method().equals("GET");
    }

    private static String name(Route route) {
        return route.method() + " " + route.path();
    }
}
