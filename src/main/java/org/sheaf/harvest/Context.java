package org.sheaf.harvest;

import java.time.Clock;
import org.sheaf.db.Database;
import org.sheaf.harvest.http.Network;
import org.sheaf.ingest.Ingest;
import org.sheaf.settings.Settings;

/** What every harvest works with. */
public record Context(Database database, Ingest ingest, Network network, Settings settings, Clock clock) {}
