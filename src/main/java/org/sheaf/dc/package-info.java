/** The Dublin Core model of ISO 15836: properties, statements and descriptions. Every type is immutable. */
package org.sheaf.dc;
