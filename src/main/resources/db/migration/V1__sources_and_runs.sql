-- Times are milliseconds since 1970. Placeholders stand for the types that SQL dialects spell differently.

CREATE TABLE facts (
    name TEXT PRIMARY KEY,
    content TEXT NOT NULL
);

CREATE TABLE sources (
    name TEXT PRIMARY KEY,
    definition TEXT NOT NULL,
    rules TEXT NOT NULL,
    rules_pending BOOLEAN NOT NULL,
    stage TEXT NOT NULL,
    paused BOOLEAN NOT NULL,
    next_run BIGINT,
    resume_at BIGINT,
    failures INTEGER NOT NULL
);

CREATE TABLE set_names (
    spec TEXT PRIMARY KEY,
    name TEXT NOT NULL
);

CREATE TABLE places (
    source TEXT PRIMARY KEY REFERENCES sources,
    progress TEXT NOT NULL
);

CREATE TABLE seen (
    source TEXT NOT NULL REFERENCES sources,
    hashes ${bytes} NOT NULL
);
CREATE INDEX seen_by_source ON seen (source);

CREATE TABLE runs (
    id ${identity},
    source TEXT NOT NULL REFERENCES sources,
    status TEXT NOT NULL,
    started_by TEXT NOT NULL,
    is_full BOOLEAN NOT NULL,
    accept_deletions BOOLEAN NOT NULL,
    added BIGINT NOT NULL DEFAULT 0,
    updated BIGINT NOT NULL DEFAULT 0,
    unchanged BIGINT NOT NULL DEFAULT 0,
    deleted BIGINT NOT NULL DEFAULT 0,
    rejected BIGINT NOT NULL DEFAULT 0,
    repaired BIGINT NOT NULL DEFAULT 0,
    filtered BIGINT NOT NULL DEFAULT 0,
    pages BIGINT NOT NULL DEFAULT 0,
    expected BIGINT,
    received BIGINT NOT NULL DEFAULT 0,
    records BIGINT,
    message TEXT NOT NULL DEFAULT '',
    reasons TEXT NOT NULL DEFAULT '[]',
    queued BIGINT NOT NULL,
    started BIGINT,
    finished BIGINT
);
CREATE INDEX runs_by_source ON runs (source, id);

CREATE TABLE run_log (
    run BIGINT NOT NULL REFERENCES runs ON DELETE CASCADE,
    kind TEXT NOT NULL,
    line BIGINT NOT NULL,
    logged BIGINT NOT NULL,
    content TEXT NOT NULL,
    PRIMARY KEY (run, kind, line)
);

CREATE TABLE rejections (
    source TEXT NOT NULL REFERENCES sources,
    id TEXT NOT NULL,
    identifier TEXT,
    reason TEXT NOT NULL,
    fetched BOOLEAN NOT NULL,
    size BIGINT NOT NULL,
    run BIGINT NOT NULL,
    rejected BIGINT NOT NULL,
    content ${bytes},
    PRIMARY KEY (source, id)
);
