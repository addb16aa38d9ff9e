/** A reader or a writer for each metadata format. All are thread-safe. */
package org.sheaf.formats;
