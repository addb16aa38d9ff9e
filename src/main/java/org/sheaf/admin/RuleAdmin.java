package org.sheaf.admin;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sheaf.db.Rules;
import org.sheaf.db.Source;
import org.sheaf.db.Sources;
import org.sheaf.harvest.Context;
import org.sheaf.ingest.Ingest;
import org.sheaf.ingest.Renormalised;

/** Shows, tries and applies the rules of sources. Thread-safe. */
public final class RuleAdmin {
    private final Sources sources;
    private final Ingest ingest;
    private final Overhauls overhauls;

    public RuleAdmin(Context context, Overhauls overhauls) {
        this.sources = context.database().sources();
        this.ingest = context.ingest();
        this.overhauls = overhauls;
    }

    public Rules show(String name) {
        return sources.require(name).rules();
    }

    /** What these rules would do to the first so many stored records. Changes nothing. */
    public Renormalised preview(String name, Rules rules, int most) {
        return ingest.preview(sources.require(name).name(), rules, most);
    }

    /** Saves the rules, unless they could not work, and applies them to what is stored. */
    public Renormalised save(String name, Rules rules) {
        preview(name, rules, 0);
        return overhauls.renormalise(name, rules);
    }

    /** Applies today's rules to one source, or with null to every one. */
    public List<Renormalised> renormalise(@Nullable String name) {
        List<Source> chosen = name == null
                ? sources.all().stream().filter(source -> !source.isRemoved()).toList()
                : List.of(sources.require(name));
        return chosen.stream()
                .map(source -> overhauls.renormalise(source.name(), null))
                .toList();
    }
}
