-- Exhaustive checks. The spec and the result are JSON in the format of /api/v1, and a few kilobytes at most.

CREATE TABLE archived_check (
    id             VARCHAR(16) PRIMARY KEY,
    name           VARCHAR,
    search_text    VARCHAR NOT NULL,
    algorithm      VARCHAR NOT NULL,
    n              INTEGER NOT NULL,
    spec           VARCHAR NOT NULL,
    engine_version INTEGER NOT NULL,
    status         VARCHAR NOT NULL,
    holds          BOOLEAN,
    result         VARCHAR,
    error          VARCHAR,
    created_at     TIMESTAMP WITH TIME ZONE NOT NULL,
    started_at     TIMESTAMP WITH TIME ZONE,
    finished_at    TIMESTAMP WITH TIME ZONE
);
