/** Descriptions as RDF, after annex B of ISO 15836-2, in three syntaxes that always give the same triples. */
package org.sheaf.formats.rdf;
