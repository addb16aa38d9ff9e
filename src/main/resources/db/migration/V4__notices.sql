-- What has been announced about each source that is in trouble. The row follows the source's latest run, so that
-- removing the source removes it, and a new source of the same name starts afresh.
CREATE TABLE announced (
    source TEXT PRIMARY KEY REFERENCES sources,
    run BIGINT NOT NULL REFERENCES runs ON DELETE CASCADE,
    failing BOOLEAN NOT NULL,
    held BOOLEAN NOT NULL
);
CREATE INDEX announced_by_run ON announced (run);

CREATE TABLE outbox (
    id ${identity},
    channel TEXT NOT NULL,
    source TEXT NOT NULL,
    content TEXT NOT NULL,
    attempts INTEGER NOT NULL,
    due BIGINT NOT NULL
);

CREATE INDEX runs_by_status ON runs (source, status, finished);
