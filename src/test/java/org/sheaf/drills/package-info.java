/**
 * The long drills, which the launchers in {@code scripts/} compile and run and the build never does. They use nothing
 * but the JDK and what Sheaf itself runs on.
 */
package org.sheaf.drills;
