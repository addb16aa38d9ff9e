-- A set's name is in set_names. A removed set has no query, and stays while a tombstone shows it.
CREATE TABLE query_sets (
    spec TEXT PRIMARY KEY REFERENCES set_names,
    query TEXT,
    pending BOOLEAN NOT NULL
);
