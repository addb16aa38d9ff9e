/**
 * Where records are kept. {@link org.sheaf.store.RecordStore} states the guarantees; nothing in this package names a
 * storage engine.
 */
package org.sheaf.store;
