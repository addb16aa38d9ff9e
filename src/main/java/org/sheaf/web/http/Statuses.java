package org.sheaf.web.http;

import java.util.Arrays;
import org.sheaf.common.Refusal;

/** The HTTP status of each kind of refusal, both ways. */
public final class Statuses {
    private Statuses() {}

    public static int of(Refusal.Kind kind) {
        return switch (kind) {
            case INVALID -> 400;
            case UNAUTHENTICATED -> 401;
            case FORBIDDEN -> 403;
            case NOT_FOUND -> 404;
            case CONFLICT -> 409;
            case TOO_LARGE -> 413;
            case FAILED -> 503;
        };
    }

    public static Refusal.Kind kindOf(int status) {
        return Arrays.stream(Refusal.Kind.values())
                .filter(kind -> of(kind) == status)
                .findFirst()
                .orElse(Refusal.Kind.FAILED);
    }
}
