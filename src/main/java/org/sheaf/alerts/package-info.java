/** Tells admins, by mail and by webhook, when a source starts failing, recovers, or has deletions held. */
package org.sheaf.alerts;
