package org.sheaf.web.access;

import java.time.Duration;
import org.sheaf.accounts.Sessions;
import org.sheaf.accounts.SignIns;
import org.sheaf.web.http.Exchange;

/** The cookies of a signed-in browser. */
final class Cookies {
    private static final String SESSION = "sheaf-session";
    private static final String PASS = "sheaf-browser";
    private static final Duration PASS_LIFETIME = Duration.ofDays(365);

    private Cookies() {}

    static String session(Exchange exchange) {
        return exchange.cookie(SESSION).orElse("");
    }

    static String pass(Exchange exchange) {
        return exchange.cookie(PASS).orElse("");
    }

    static void keep(Exchange exchange, SignIns.Welcome welcome) {
        exchange.setCookie(SESSION, welcome.session(), Sessions.LONGEST);
        exchange.setCookie(PASS, welcome.pass(), PASS_LIFETIME);
    }

    static void dropSession(Exchange exchange) {
        exchange.setCookie(SESSION, "", Duration.ZERO);
    }
}
