package org.sheaf.web.access;

import java.io.IOException;
import java.time.Duration;
import org.sheaf.accounts.RandomKeys;
import org.sheaf.common.Refusal;
import org.sheaf.web.http.Caller;
import org.sheaf.web.http.Exchange;
import org.sheaf.web.http.Form;

/** Shows that a change was asked for on one of Sheaf's own pages, by a value that no other site can read. */
final class Csrf {
    private static final String HEADER = "X-CSRF-Token";
    private static final String FIELD = "csrf";
    /** Stands in for the session's cookie on the sign-in form, where there is no session yet. */
    private static final String VISITOR = "sheaf-visitor";

    private static final Duration VISIT = Duration.ofDays(1);

    private Csrf() {}

    /** The value that goes with a cookie. */
    static String of(String cookie) {
        return RandomKeys.derive(cookie, FIELD);
    }

    /** Refuses a signed-in caller's change unless it has their value. */
    static void require(Exchange exchange, Caller caller) throws IOException {
        String given = exchange.header(HEADER);
        if (given.isEmpty() && !exchange.isApi()) {
            given = (caller.isAdmin() ? exchange.form() : exchange.shortForm()).get(FIELD);
        }
        if (!RandomKeys.same(given, caller.csrf())) {
            throw exchange.isApi()
                    ? new Refusal(
                            Refusal.Kind.FORBIDDEN,
                            "A change made with a session's cookie needs the header " + HEADER
                                    + "; send the value of any form's csrf field in it, or use a token.")
                    : stale();
        }
    }

    /** The value for a sign-in form. Its cookie is kept if there is one, so that forms in other tabs stay good. */
    static String issueToVisitor(Exchange exchange) {
        String cookie =
                exchange.cookie(VISITOR).filter(RandomKeys::isWellFormed).orElseGet(RandomKeys::fresh);
        exchange.setCookie(VISITOR, cookie, VISIT);
        return of(cookie);
    }

    static void requireOfVisitor(Exchange exchange, Form form) {
        // A neighbouring host can plant a cookie, but cannot change what the browser says of the form's origin.
        if (exchange.header("Sec-Fetch-Site").endsWith("-site")
                || exchange.cookie(VISITOR)
                        .filter(cookie ->
                                RandomKeys.isWellFormed(cookie) && RandomKeys.same(form.get(FIELD), of(cookie)))
                        .isEmpty()) {
            throw new Refusal(
                    Refusal.Kind.FORBIDDEN,
                    "The form was out of date, or the browser sent no cookie; allow cookies and try again.");
        }
    }

    private static Refusal stale() {
        return new Refusal(
                Refusal.Kind.FORBIDDEN,
                "The form is out of date or came from another site; reload its page and send it again.");
    }
}
