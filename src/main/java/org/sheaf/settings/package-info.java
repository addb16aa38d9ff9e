/** The settings: their names, defaults and checks, and reading them from a file and the environment. */
package org.sheaf.settings;
