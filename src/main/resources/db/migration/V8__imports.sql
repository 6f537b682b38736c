-- Batches that were imported from a bundle, and what the bundle said of each row that had a result.

CREATE TABLE imported_batch (
    batch_id archive_id PRIMARY KEY REFERENCES batch (id) ON DELETE CASCADE
);

CREATE TABLE imported_claim (
    experiment_id    archive_id PRIMARY KEY REFERENCES experiment (id) ON DELETE CASCADE,
    encoding_version INTEGER NOT NULL,
    claim            VARCHAR NOT NULL
);
