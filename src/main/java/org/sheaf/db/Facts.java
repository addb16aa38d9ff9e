package org.sheaf.db;

import java.util.Optional;
import org.jdbi.v3.core.Jdbi;

/** Single values that hold for the whole data folder. */
public final class Facts {
    /** The names are stored. */
    public enum Name {
        /** The repository identifier that live records are named with. */
        IDENTIFIER,
        /** Present while records may still be live under another identifier. */
        RENAMING
    }

    private final Jdbi jdbi;

    Facts(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    public Optional<String> get(Name name) {
        return jdbi.withHandle(sql -> sql.select("SELECT content FROM facts WHERE name = ?", name)
                .mapTo(String.class)
                .findOne());
    }

    public void put(Name name, String content) {
        jdbi.useHandle(sql -> sql.execute(
                "INSERT INTO facts VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET content = excluded.content",
                name,
                content));
    }

    public void remove(Name name) {
        jdbi.useHandle(sql -> sql.execute("DELETE FROM facts WHERE name = ?", name));
    }
}
