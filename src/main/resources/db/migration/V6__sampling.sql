-- The plug-ins that an experiment runs, as a JSON list of names and checksums. Null if it needs none.
ALTER TABLE experiment ADD COLUMN plugins VARCHAR;

-- Whether it completed before its notable traces were stored. They then follow in the row of trial_trace for trial 0.
ALTER TABLE experiment ADD COLUMN traces_deferred BOOLEAN DEFAULT FALSE NOT NULL;
