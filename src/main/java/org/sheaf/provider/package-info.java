/** The data provider: arguments in, a valid OAI-PMH response out. It knows no HTTP. */
package org.sheaf.provider;
