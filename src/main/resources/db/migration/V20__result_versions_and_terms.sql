-- The version of a job's result, which its bundle states. Version 2 is that of releases 0.1.0 and 0.2.0, and 3 that of
-- 0.3.0. An experiment that has not ended may hold trials of version 2, and a check that has not ended starts again.
ALTER TABLE experiment ADD COLUMN result_version INTEGER DEFAULT 2 NOT NULL;
UPDATE experiment SET result_version = 3
WHERE id IN (SELECT experiment_id FROM experiment_outcome WHERE result LIKE '%"cost":{%');
ALTER TABLE archived_check ADD COLUMN result_version INTEGER DEFAULT 4 NOT NULL;
UPDATE archived_check SET result_version = CASE WHEN result LIKE '%"messages":[{%' THEN 3 ELSE 2 END
WHERE result IS NOT NULL;

-- The next migration fills these in: a name as it is sorted, and what the rows of a batch share, as a JSON list.
ALTER TABLE experiment ADD COLUMN sort_name VARCHAR;
ALTER TABLE archived_check ADD COLUMN sort_name VARCHAR;
ALTER TABLE batch ADD COLUMN sort_name VARCHAR;
ALTER TABLE batch ADD COLUMN terms VARCHAR DEFAULT '[]' NOT NULL;
