/**
 * Cuts text into words, folds them and stems them. Records and queries both pass through here, so every store finds the
 * same records. The result is part of the data format.
 */
package org.sheaf.store.text;
