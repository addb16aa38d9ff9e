/** Routing, and one request with its response. It knows none of the routes. */
package org.sheaf.web.http;
