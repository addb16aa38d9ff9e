package org.sheaf.db;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.PreparedBatch;

/** The names of published sets. They outlive their source, as its tombstones do. */
public final class SetNames {
    private static final int AT_ONCE = 500;

    /** A set spec as Sheaf publishes it, with its name. */
    public record Named(String spec, String name) {}

    private final Jdbi jdbi;

    SetNames(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    public void put(List<Named> sets) {
        if (sets.isEmpty()) {
            return;
        }
        jdbi.useTransaction(sql -> {
            PreparedBatch batch = sql.prepareBatch("""
                    INSERT INTO set_names VALUES (?, ?)
                    ON CONFLICT (spec) DO UPDATE SET name = excluded.name WHERE set_names.name <> excluded.name""");
            sets.forEach(set -> batch.add(set.spec(), set.name()));
            batch.execute();
        });
    }

    /** From spec to name, for those of the specs that have one. */
    public Map<String, String> of(List<String> specs) {
        Map<String, String> names = new HashMap<>();
        for (int from = 0; from < specs.size(); from += AT_ONCE) {
            List<String> some = specs.subList(from, Math.min(specs.size(), from + AT_ONCE));
            jdbi.useHandle(sql -> sql.createQuery("SELECT spec, name FROM set_names WHERE spec IN (<specs>)")
                    .bindList("specs", some)
                    .map((row, context) -> new Named(row.getString("spec"), row.getString("name")))
                    .forEach(set -> names.put(set.spec(), set.name())));
        }
        return names;
    }
}
