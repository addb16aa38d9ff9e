/** Figures about sources, runs, requests and the machine, for Prometheus. */
package org.sheaf.metrics;
