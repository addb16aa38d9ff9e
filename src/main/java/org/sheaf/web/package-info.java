/** The HTTP edge: routes, access, limits, and the mapping of refusals to statuses. */
package org.sheaf.web;
