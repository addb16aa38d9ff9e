/** Runs harvests: reads a source's list into the store, keeps its place, and reports truly on what happened. */
package org.sheaf.harvest;
