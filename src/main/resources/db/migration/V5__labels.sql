-- Experiments, batches and checks all have a name, tags and notes.

ALTER TABLE experiment ADD COLUMN notes VARCHAR;
ALTER TABLE batch ADD COLUMN tags VARCHAR DEFAULT '[]' NOT NULL;
ALTER TABLE batch ADD COLUMN notes VARCHAR;
ALTER TABLE archived_check ADD COLUMN tags VARCHAR DEFAULT '[]' NOT NULL;
ALTER TABLE archived_check ADD COLUMN notes VARCHAR;

CREATE TABLE batch_tag (
    batch_id archive_id NOT NULL REFERENCES batch (id) ON DELETE CASCADE,
    tag      VARCHAR NOT NULL,
    PRIMARY KEY (batch_id, tag)
);
CREATE INDEX batch_tag_by_tag ON batch_tag (tag);

CREATE TABLE archived_check_tag (
    archived_check_id archive_id NOT NULL REFERENCES archived_check (id) ON DELETE CASCADE,
    tag               VARCHAR NOT NULL,
    PRIMARY KEY (archived_check_id, tag)
);
CREATE INDEX archived_check_tag_by_tag ON archived_check_tag (tag);

-- Both are JSON in the format of /api/v1. No warnings are stored as null.
ALTER TABLE experiment_spec ADD COLUMN warnings VARCHAR;
ALTER TABLE experiment_outcome ADD COLUMN partial_result VARCHAR;
