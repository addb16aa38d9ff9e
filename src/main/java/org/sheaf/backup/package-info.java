/** The backup file, taking one, and what a check holds entries against. */
package org.sheaf.backup;
