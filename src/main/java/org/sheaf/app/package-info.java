/** Puts the parts together, by hand, around one data folder. */
package org.sheaf.app;
