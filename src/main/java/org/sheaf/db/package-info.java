/** SQL access and migrations: a record for each kind of row, and a thread-safe class for each table. */
package org.sheaf.db;
