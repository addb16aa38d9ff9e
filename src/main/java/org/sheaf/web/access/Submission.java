package org.sheaf.web.access;

import java.io.IOException;
import org.sheaf.accounts.Throttled;
import org.sheaf.common.Refusal;
import org.sheaf.web.http.Exchange;
import org.sheaf.web.http.Statuses;

/** Does what a form asks, or shows the form again with the reason why not. */
final class Submission {
    /** What the form asks for, with its answer. */
    interface Work {
        void run() throws IOException;
    }

    /** Shows the form. */
    interface Again {
        void show(int status, String sentence) throws IOException;
    }

    private Submission() {}

    static void attempt(Exchange exchange, Work work, Again again) throws IOException {
        try {
            work.run();
        } catch (Throttled throttled) {
            exchange.setHeader("Retry-After", String.valueOf(throttled.seconds()));
            again.show(429, String.valueOf(throttled.getMessage()));
        } catch (Refusal refusal) {
            if (refusal.kind() == Refusal.Kind.UNAUTHENTICATED) {
                Gatekeeper.challenge(exchange);
            }
            again.show(Statuses.of(refusal.kind()), refusal.getMessage());
        }
    }
}
