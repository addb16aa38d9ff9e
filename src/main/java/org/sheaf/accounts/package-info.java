/** Accounts, passwords, sessions and API tokens, with no HTTP. Every class is thread-safe. */
package org.sheaf.accounts;
