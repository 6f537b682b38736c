-- Ids sort by age only byte by byte. A language's collation may not: Danish puts "aa" after "z".

-- The type of every new column that holds an id.
CREATE DOMAIN archive_id AS VARCHAR(16) COLLATE "C";

ALTER TABLE batch ALTER id TYPE VARCHAR(16) COLLATE "C";
ALTER TABLE batch_request ALTER batch_id TYPE VARCHAR(16) COLLATE "C";
ALTER TABLE experiment ALTER id TYPE VARCHAR(16) COLLATE "C";
ALTER TABLE experiment ALTER batch_id TYPE VARCHAR(16) COLLATE "C";
ALTER TABLE experiment_spec ALTER experiment_id TYPE VARCHAR(16) COLLATE "C";
ALTER TABLE experiment_tag ALTER experiment_id TYPE VARCHAR(16) COLLATE "C";
ALTER TABLE experiment_outcome ALTER experiment_id TYPE VARCHAR(16) COLLATE "C";
ALTER TABLE trial_chunk ALTER experiment_id TYPE VARCHAR(16) COLLATE "C";
ALTER TABLE trial_chunk_data ALTER experiment_id TYPE VARCHAR(16) COLLATE "C";
ALTER TABLE trial_trace ALTER experiment_id TYPE VARCHAR(16) COLLATE "C";
ALTER TABLE submission ALTER target_id TYPE VARCHAR(16) COLLATE "C";
ALTER TABLE archived_check ALTER id TYPE VARCHAR(16) COLLATE "C";
ALTER TABLE short_task ALTER task_instance TYPE VARCHAR COLLATE "C";
ALTER TABLE long_task ALTER task_instance TYPE VARCHAR COLLATE "C";
