/** OAI-PMH responses as pages with links, for a person in a browser. */
package org.sheaf.web.explorer;
