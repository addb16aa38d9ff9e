/** A record's own address: its page, its linked data, and its relations with the other records held here. */
package org.sheaf.web.records;
