package org.sheaf.web;

import java.time.Clock;
import org.sheaf.accounts.Accounts;
import org.sheaf.admin.Overhauls;
import org.sheaf.admin.RuleAdmin;
import org.sheaf.admin.SourceAdmin;
import org.sheaf.db.Database;
import org.sheaf.harvest.Harvests;
import org.sheaf.provider.Provider;
import org.sheaf.quality.Quality;
import org.sheaf.store.RecordStore;

/** What the routes call. */
public record Services(
        Provider provider,
        SourceAdmin sources,
        Overhauls overhauls,
        RuleAdmin rules,
        Quality quality,
        Harvests harvests,
        Accounts accounts,
        Database database,
        RecordStore store,
        Clock clock) {}
