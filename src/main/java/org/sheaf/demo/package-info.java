/** The sample repository behind {@code serve --demo}. */
package org.sheaf.demo;
