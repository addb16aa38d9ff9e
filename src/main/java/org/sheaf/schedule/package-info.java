/** Starts harvests when they are due. The database knows when that is; Quartz only wakes Sheaf up. */
package org.sheaf.schedule;
