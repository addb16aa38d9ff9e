package org.sheaf.web.access;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sheaf.accounts.Accounts;
import org.sheaf.accounts.SignIns;
import org.sheaf.db.Account;
import org.sheaf.web.http.Access;
import org.sheaf.web.http.Exchange;
import org.sheaf.web.http.Form;
import org.sheaf.web.http.Router;
import org.sheaf.web.page.Page;
import org.sheaf.web.page.Views;

/** Signing in and out, and making the first admin. */
public final class SignInPages {
    private static final String HOME = "/admin";
    private static final String SETUP = "/setup";

    private final Accounts accounts;
    private final Views views;

    public record SignIn(
            String name,
            String back,
            String csrf,
            boolean hasAdmin,
            @Nullable String problem) {}

    /** The key is a secret that no other site has, so this form needs no other defence against forgery. */
    public record Setup(String name, String key, @Nullable String problem) {}

    SignInPages(Accounts accounts, Views views) {
        this.accounts = accounts;
        this.views = views;
    }

    /** The route of the page that makes the first admin, with its key, for as long as there is none. */
    public static Optional<String> setupRoute(Accounts accounts) {
        return accounts.firstAdmin().key().map(key -> Page.route(SETUP, "key", key));
    }

    /** Where to go after signing in. The length is bounded because the route must fit in a header. */
    static String destination(String back) {
        return back.length() <= 2000 && Views.ownRoute(back).equals(back) && !back.matches("/log(?:in|out)\\b.*")
                ? back
                : HOME;
    }

    void addTo(Router router) {
        router.on("GET", "/login", exchange -> {
            String back = destination(exchange.query().get("back"));
            if (exchange.caller() == null) {
                showSignIn(exchange, 200, "", back, null);
            } else {
                exchange.redirect(back);
            }
        });
        router.on("POST", "/login", this::signIn);
        router.on("POST", "/logout", Access.VIEWER, exchange -> {
            accounts.sessions().end(Cookies.session(exchange));
            Cookies.dropSession(exchange);
            exchange.redirect("/login");
        });
        router.on("GET", SETUP, exchange -> {
            String key = exchange.query().get("key");
            accounts.firstAdmin().check(key);
            views.show(exchange, "access/setup", new Setup("", key, null));
        });
        router.on("POST", SETUP, this::setUp);
    }

    private void signIn(Exchange exchange) throws IOException {
        Form form = exchange.shortForm();
        String back = destination(exchange.query("back").orElse(form.get("back")));
        Submission.attempt(
                exchange,
                () -> {
                    Csrf.requireOfVisitor(exchange, form);
                    enter(
                            exchange,
                            accounts.signIns()
                                    .signIn(
                                            form.get("name"),
                                            form.get("password"),
                                            ClientAddress.of(exchange),
                                            Cookies.pass(exchange)),
                            back);
                },
                (status, sentence) -> showSignIn(exchange, status, form.get("name"), back, sentence));
    }

    private void setUp(Exchange exchange) throws IOException {
        String key = exchange.query().get("key");
        accounts.firstAdmin().check(key);
        Form form = exchange.shortForm();
        Submission.attempt(
                exchange,
                () -> {
                    Account admin = accounts.firstAdmin().create(key, form.get("name"), form.get("password"));
                    enter(exchange, accounts.signIns().welcome(admin.name()), HOME);
                },
                (status, sentence) ->
                        views.show(exchange, status, "access/setup", new Setup(form.get("name"), key, sentence)));
    }

    private void enter(Exchange exchange, SignIns.Welcome welcome, String route) throws IOException {
        accounts.sessions().end(Cookies.session(exchange));
        Cookies.keep(exchange, welcome);
        exchange.redirect(route);
    }

    private void showSignIn(Exchange exchange, int status, String name, String back, @Nullable String problem)
            throws IOException {
        views.show(
                exchange,
                status,
                "access/login",
                new SignIn(
                        name,
                        back,
                        Csrf.issueToVisitor(exchange),
                        accounts.users().hasAdmin(),
                        problem));
    }
}
