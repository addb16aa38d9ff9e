/** Who may do what: tokens, sessions, and the pages for signing in and for accounts. */
package org.sheaf.web.access;
