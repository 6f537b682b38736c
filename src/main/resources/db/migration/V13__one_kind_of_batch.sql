-- Batches of experiments and of checks share their tables. The kind is 'batch' or 'check-batch', as in a request.

ALTER TABLE batch ADD COLUMN kind VARCHAR DEFAULT 'batch' NOT NULL;
ALTER TABLE batch ADD COLUMN imported BOOLEAN DEFAULT FALSE NOT NULL;
UPDATE batch SET imported = TRUE WHERE id IN (SELECT batch_id FROM imported_batch);

INSERT INTO batch (id, kind, name, tags, notes, search_text, row_count, skipped_count, varied, imported, created_at)
SELECT id, 'check-batch', name, tags, notes, search_text, row_count, skipped_count, varied, imported, created_at
FROM check_batch;
INSERT INTO batch_tag (batch_id, tag) SELECT check_batch_id, tag FROM check_batch_tag;
INSERT INTO batch_request (batch_id, request, skipped) SELECT batch_id, request, skipped FROM check_batch_request;

-- What a bundle said of each imported experiment or check that had a result.
CREATE TABLE bundle_claim (
    job_id           archive_id PRIMARY KEY,
    batch_id         archive_id NOT NULL REFERENCES batch (id) ON DELETE CASCADE,
    encoding_version INTEGER NOT NULL,
    claim            VARCHAR NOT NULL
);
CREATE INDEX bundle_claim_by_batch ON bundle_claim (batch_id);
INSERT INTO bundle_claim (job_id, batch_id, encoding_version, claim)
SELECT id, batch_id, encoding_version, claim FROM imported_claim JOIN experiment ON id = experiment_id;
INSERT INTO bundle_claim (job_id, batch_id, encoding_version, claim)
SELECT id, batch_id, encoding_version, claim FROM imported_check_claim JOIN archived_check ON id = check_id;

DROP TABLE imported_batch;
DROP TABLE imported_claim;
DROP TABLE imported_check_claim;
DROP TABLE check_batch_tag;
DROP TABLE check_batch_request;
-- CASCADE drops the reference from archived_check, and none of its rows.
DROP TABLE check_batch CASCADE;
ALTER TABLE archived_check ADD FOREIGN KEY (batch_id) REFERENCES batch (id);

-- A check for every n has no n.
ALTER TABLE archived_check ALTER COLUMN n DROP NOT NULL;
UPDATE archived_check SET n = NULL WHERE n = 0;
