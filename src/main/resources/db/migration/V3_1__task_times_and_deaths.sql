-- On H2, version 0.1.0 stored a task's times off by the JVM's offset from UTC, and `move` carried them to PostgreSQL.
-- No offset is as much as a day, so this makes every task due, and keeps their order.
UPDATE short_task
SET execution_time = execution_time - INTERVAL '1' DAY, last_heartbeat = last_heartbeat - INTERVAL '1' DAY;
UPDATE long_task
SET execution_time = execution_time - INTERVAL '1' DAY, last_heartbeat = last_heartbeat - INTERVAL '1' DAY;

-- How often a node died while it held the task, and how often that was its only running task.
-- lone_version is the value of `version` when the task last began to run alone.
ALTER TABLE short_task ADD deaths INTEGER DEFAULT 0 NOT NULL;
ALTER TABLE short_task ADD lone_deaths INTEGER DEFAULT 0 NOT NULL;
ALTER TABLE short_task ADD lone_version BIGINT;
ALTER TABLE long_task ADD deaths INTEGER DEFAULT 0 NOT NULL;
ALTER TABLE long_task ADD lone_deaths INTEGER DEFAULT 0 NOT NULL;
ALTER TABLE long_task ADD lone_version BIGINT;
