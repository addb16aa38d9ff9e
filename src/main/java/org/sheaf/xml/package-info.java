/**
 * Safe reading and writing of XML, and the repair of broken input. Nothing here loads a DTD or an external entity.
 *
 * <p>A large document is never parsed whole. {@link org.sheaf.xml.Markup} finds the elements of interest in its bytes,
 * and each is parsed alone as a {@link org.sheaf.xml.Fragment}, so that one broken element spoils no other.
 */
package org.sheaf.xml;
