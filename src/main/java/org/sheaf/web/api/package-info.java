/** The routes for programs: OAI-PMH and the JSON API. */
package org.sheaf.web.api;
