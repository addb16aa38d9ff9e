/** The page of the Dublin Core vocabulary. */
package org.sheaf.web.terms;
