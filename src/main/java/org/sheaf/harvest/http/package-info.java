/** Fetches one URL within limits: redirects, credentials, proxies, certificates and compression. It knows no OAI-PMH. */
package org.sheaf.harvest.http;
