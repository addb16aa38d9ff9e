/** What an admin can do to sources, and what is shown of them, for the API and the command line alike. */
package org.sheaf.admin;
