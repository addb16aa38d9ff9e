/** Everything that a run can say to an admin. */
package org.sheaf.harvest.notice;
