package org.sheaf.web.http;

/** Who may use a route. */
public enum Access {
    PUBLIC,
    /** Anyone who is signed in or has a token. */
    VIEWER,
    ADMIN;

    /** Below {@code /api} and {@code /admin}, reading takes a viewer and anything else an admin. The rest is public. */
    static Access usual(String method, String path) {
        return !path.matches("/(?:api|admin)(?:/.*)?") ? PUBLIC : method.equals("GET") ? VIEWER : ADMIN;
    }
}
