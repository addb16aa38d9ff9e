package org.sheaf.db;

/** What an account or a token may do. */
public enum Role {
    ADMIN,
    /** May look at the admin pages and read the API, and change nothing. */
    VIEWER
}
