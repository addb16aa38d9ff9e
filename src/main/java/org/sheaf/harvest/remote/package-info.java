/** Talks OAI-PMH to one remote repository: retries and waits, lists in pages, and what it says of itself. */
package org.sheaf.harvest.remote;
