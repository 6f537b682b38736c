-- Batches of checks. They have tables of their own, so that a node of an earlier release never takes one for a batch
-- of experiments. The request and the skipped rows are JSON in the format of /api/v1.

CREATE TABLE check_batch (
    id            archive_id PRIMARY KEY,
    name          VARCHAR,
    tags          VARCHAR NOT NULL,
    notes         VARCHAR,
    search_text   VARCHAR NOT NULL,
    row_count     INTEGER NOT NULL,
    skipped_count INTEGER NOT NULL,
    varied        VARCHAR NOT NULL,
    imported      BOOLEAN NOT NULL,
    created_at    TIMESTAMP WITH TIME ZONE NOT NULL
);

CREATE TABLE check_batch_tag (
    check_batch_id archive_id NOT NULL REFERENCES check_batch (id) ON DELETE CASCADE,
    tag            VARCHAR NOT NULL,
    PRIMARY KEY (check_batch_id, tag)
);
CREATE INDEX check_batch_tag_by_tag ON check_batch_tag (tag);

CREATE TABLE check_batch_request (
    batch_id archive_id PRIMARY KEY REFERENCES check_batch (id) ON DELETE CASCADE,
    request  VARCHAR NOT NULL,
    skipped  VARCHAR NOT NULL
);

-- Both are null for a check that is in no batch. A check for every n has 0 in the column n, which earlier releases
-- read as a number.
ALTER TABLE archived_check ADD COLUMN batch_id archive_id REFERENCES check_batch (id);
ALTER TABLE archived_check ADD COLUMN parameters VARCHAR;
CREATE INDEX archived_check_by_batch ON archived_check (batch_id, status);
