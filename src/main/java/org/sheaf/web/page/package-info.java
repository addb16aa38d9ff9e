/** What all pages share: templates, the two languages, and assets. */
package org.sheaf.web.page;
