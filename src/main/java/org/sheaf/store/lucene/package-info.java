/**
 * The embedded store. Each segment is sorted by sequence number, and so by datestamp too, which makes any page a binary
 * search in each segment and a copy from doc values.
 *
 * <p>Never interrupt a thread that is inside the store: that closes the channels of Lucene's files.
 */
package org.sheaf.store.lucene;
