-- The combinations that a batch left out. The list is JSON in the format of /api/v1.

ALTER TABLE batch ADD COLUMN skipped_count INTEGER DEFAULT 0 NOT NULL;
ALTER TABLE batch_request ADD COLUMN skipped VARCHAR DEFAULT '[]' NOT NULL;
