/** The query language, searches with their facets and highlighting, and the sets that queries define. */
package org.sheaf.search;
