/**
 * Reads OAI-PMH responses leniently. A response is cut into entries by its tags, and each entry is parsed alone, so a
 * fault in one never reaches the others.
 */
package org.sheaf.harvest.response;
