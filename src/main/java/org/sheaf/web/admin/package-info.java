/** The admin pages. Each class answers a group of routes, and holds the models of their templates. */
package org.sheaf.web.admin;
