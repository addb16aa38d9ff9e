/** The single write path: read, normalise, render, store. Nothing else writes to the store. */
package org.sheaf.ingest;
