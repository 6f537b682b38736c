-- The archive and the queue. One text serves H2 and PostgreSQL.

CREATE TABLE batch (
    id          VARCHAR(16) PRIMARY KEY,
    name        VARCHAR,
    search_text VARCHAR NOT NULL,
    row_count   INTEGER NOT NULL,
    varied      VARCHAR NOT NULL,
    created_at  TIMESTAMP WITH TIME ZONE NOT NULL
);

-- Large texts stand apart from the rows that are listed and updated.
CREATE TABLE batch_request (
    batch_id VARCHAR(16) PRIMARY KEY REFERENCES batch (id) ON DELETE CASCADE,
    request  VARCHAR NOT NULL
);

CREATE TABLE experiment (
    id             VARCHAR(16) PRIMARY KEY,
    batch_id       VARCHAR(16) REFERENCES batch (id),
    name           VARCHAR,
    tags           VARCHAR NOT NULL,
    search_text    VARCHAR NOT NULL,
    algorithm      VARCHAR NOT NULL,
    adversary      VARCHAR NOT NULL,
    n              INTEGER NOT NULL,
    trials         INTEGER NOT NULL,
    spec_length    INTEGER NOT NULL,
    engine_version INTEGER NOT NULL,
    status         VARCHAR NOT NULL,
    done           INTEGER NOT NULL,
    violations     INTEGER NOT NULL,
    mean_latency   DOUBLE PRECISION,
    error          VARCHAR,
    created_at     TIMESTAMP WITH TIME ZONE NOT NULL,
    started_at     TIMESTAMP WITH TIME ZONE,
    finished_at    TIMESTAMP WITH TIME ZONE
);
CREATE INDEX experiment_by_batch ON experiment (batch_id, id);
CREATE INDEX experiment_by_n ON experiment (n DESC, id DESC);
CREATE INDEX experiment_by_status ON experiment (status, batch_id);

-- PostgreSQL counts rows one by one, so the number of experiments is kept here.
CREATE TABLE archive_total (
    id          INTEGER PRIMARY KEY,
    experiments BIGINT NOT NULL
);
INSERT INTO archive_total VALUES (1, 0);

CREATE TABLE experiment_spec (
    experiment_id VARCHAR(16) PRIMARY KEY REFERENCES experiment (id) ON DELETE CASCADE,
    spec          VARCHAR NOT NULL,
    parameters    VARCHAR NOT NULL
);

CREATE TABLE experiment_tag (
    experiment_id VARCHAR(16) NOT NULL REFERENCES experiment (id) ON DELETE CASCADE,
    tag           VARCHAR NOT NULL,
    PRIMARY KEY (experiment_id, tag)
);
CREATE INDEX experiment_tag_by_tag ON experiment_tag (tag);

CREATE TABLE experiment_outcome (
    experiment_id VARCHAR(16) PRIMARY KEY REFERENCES experiment (id) ON DELETE CASCADE,
    summary       BYTEA NOT NULL,
    result        VARCHAR
);

CREATE TABLE trial_chunk (
    experiment_id VARCHAR(16) NOT NULL REFERENCES experiment (id) ON DELETE CASCADE,
    first_trial   INTEGER NOT NULL,
    trials        INTEGER NOT NULL,
    undecided     INTEGER NOT NULL,
    violating     INTEGER NOT NULL,
    both_kinds    INTEGER NOT NULL,
    PRIMARY KEY (experiment_id, first_trial)
);

CREATE TABLE trial_chunk_data (
    experiment_id VARCHAR(16) NOT NULL REFERENCES experiment (id) ON DELETE CASCADE,
    first_trial   INTEGER NOT NULL,
    packed        BYTEA NOT NULL,
    PRIMARY KEY (experiment_id, first_trial)
);

CREATE TABLE trial_trace (
    experiment_id VARCHAR(16) NOT NULL REFERENCES experiment (id) ON DELETE CASCADE,
    trial         INTEGER NOT NULL,
    packed        BYTEA NOT NULL,
    PRIMARY KEY (experiment_id, trial)
);

CREATE TABLE submission (
    kind            VARCHAR NOT NULL,
    idempotency_key VARCHAR NOT NULL,
    request_hash    VARCHAR NOT NULL,
    target_id       VARCHAR(16) NOT NULL,
    PRIMARY KEY (kind, idempotency_key)
);
CREATE INDEX submission_by_target ON submission (target_id);

-- db-scheduler's table for the short lane.
CREATE TABLE short_task (
    task_instance        VARCHAR NOT NULL,
    task_name            VARCHAR NOT NULL,
    task_data            BYTEA,
    execution_time       TIMESTAMP WITH TIME ZONE NOT NULL,
    picked               BOOLEAN NOT NULL,
    picked_by            VARCHAR,
    last_success         TIMESTAMP WITH TIME ZONE,
    last_failure         TIMESTAMP WITH TIME ZONE,
    consecutive_failures INTEGER,
    last_heartbeat       TIMESTAMP WITH TIME ZONE,
    version              BIGINT NOT NULL,
    priority             SMALLINT,
    PRIMARY KEY (task_instance, task_name)
);
CREATE INDEX short_task_next ON short_task (priority DESC, execution_time ASC);
CREATE INDEX short_task_by_heartbeat ON short_task (last_heartbeat);

-- db-scheduler's table for the long lane.
CREATE TABLE long_task (
    task_instance        VARCHAR NOT NULL,
    task_name            VARCHAR NOT NULL,
    task_data            BYTEA,
    execution_time       TIMESTAMP WITH TIME ZONE NOT NULL,
    picked               BOOLEAN NOT NULL,
    picked_by            VARCHAR,
    last_success         TIMESTAMP WITH TIME ZONE,
    last_failure         TIMESTAMP WITH TIME ZONE,
    consecutive_failures INTEGER,
    last_heartbeat       TIMESTAMP WITH TIME ZONE,
    version              BIGINT NOT NULL,
    priority             SMALLINT,
    PRIMARY KEY (task_instance, task_name)
);
CREATE INDEX long_task_next ON long_task (priority DESC, execution_time ASC);
CREATE INDEX long_task_by_heartbeat ON long_task (last_heartbeat);
