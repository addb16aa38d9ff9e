/** The vocabulary of OAI-PMH 2.0, shared by the provider and the harvester. */
package org.sheaf.oai;
