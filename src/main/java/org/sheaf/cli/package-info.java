/** The command line. Every command but {@code serve} is a client of the API, with or without a running server. */
package org.sheaf.cli;
