package org.sheaf.backup;

import java.time.Instant;

/**
 * What a backup says of itself.
 *
 * @param format the version of the data folder's format
 * @param version the version of the Sheaf that took it
 * @param entries how many records and tombstones it holds, public or not
 */
public record Label(int format, String version, Instant taken, long entries) {}
