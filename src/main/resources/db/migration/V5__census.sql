-- How many live records a source had over time. The source '' is all of them together.
CREATE TABLE census (
    source TEXT NOT NULL,
    taken BIGINT NOT NULL,
    records BIGINT NOT NULL,
    PRIMARY KEY (source, taken)
);
