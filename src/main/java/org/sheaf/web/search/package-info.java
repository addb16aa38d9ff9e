/** The front page, the search page, the page of sets, and their API. */
package org.sheaf.web.search;
