/** Reports on how good a source's normalised records are. It only reads. */
package org.sheaf.quality;
