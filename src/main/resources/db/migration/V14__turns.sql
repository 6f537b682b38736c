-- Submissions take turns. A task's submission is its batch, or else its owner, whose id starts the task's own. Each
-- submission gets one task in the line (priority 1), and the rest go to the backlog (0).
-- The tasks that versions 0.1.0 and 0.2.0 queued also get the names of 0.3.0. Their data reads the same.

ALTER TABLE short_task ADD COLUMN submission_id archive_id;
UPDATE short_task
SET submission_id = COALESCE(
        (SELECT batch_id FROM experiment WHERE id = LEFT(task_instance, 16)),
        (SELECT batch_id FROM archived_check WHERE id = LEFT(task_instance, 16)),
        LEFT(task_instance, 16)),
    priority = CASE WHEN priority < 0 THEN -1 ELSE 0 END,
    task_name = CASE
        WHEN task_name = 'rows-1' THEN 'rows-3'
        WHEN task_name = 'traces-1' THEN 'traces-3'
        WHEN task_name = 'trials-1' OR task_name LIKE 'trials-1+%' THEN 'trials-3-engine-1' || SUBSTRING(task_name, 9)
        WHEN task_name = 'check' OR task_name LIKE 'check+%' THEN 'check-3' || SUBSTRING(task_name, 6)
        ELSE task_name END;
ALTER TABLE short_task ALTER COLUMN submission_id SET NOT NULL;
UPDATE short_task SET priority = 1
WHERE task_instance IN (SELECT MIN(task_instance) FROM short_task WHERE priority = 0 GROUP BY submission_id, task_name);
CREATE INDEX short_task_by_submission ON short_task (submission_id, task_name, priority DESC, execution_time);

ALTER TABLE long_task ADD COLUMN submission_id archive_id;
UPDATE long_task
SET submission_id = COALESCE(
        (SELECT batch_id FROM experiment WHERE id = LEFT(task_instance, 16)),
        (SELECT batch_id FROM archived_check WHERE id = LEFT(task_instance, 16)),
        LEFT(task_instance, 16)),
    priority = CASE WHEN priority < 0 THEN -1 ELSE 0 END,
    task_name = CASE
        WHEN task_name = 'rows-1' THEN 'rows-3'
        WHEN task_name = 'traces-1' THEN 'traces-3'
        WHEN task_name = 'trials-1' OR task_name LIKE 'trials-1+%' THEN 'trials-3-engine-1' || SUBSTRING(task_name, 9)
        WHEN task_name = 'check' OR task_name LIKE 'check+%' THEN 'check-3' || SUBSTRING(task_name, 6)
        ELSE task_name END;
ALTER TABLE long_task ALTER COLUMN submission_id SET NOT NULL;
UPDATE long_task SET priority = 1
WHERE task_instance IN (SELECT MIN(task_instance) FROM long_task WHERE priority = 0 GROUP BY submission_id, task_name);
CREATE INDEX long_task_by_submission ON long_task (submission_id, task_name, priority DESC, execution_time);
