-- Text of any length is VARCHAR without a size, which H2 and PostgreSQL both store in the row.

-- Where each run stands. This is working state; what happened is in the journal.
CREATE TABLE run (
    id               VARCHAR(32) PRIMARY KEY,
    procedure_key    VARCHAR(255) NOT NULL,
    deployment_id    VARCHAR(64) NOT NULL,
    process_instance VARCHAR(64),
    rig              VARCHAR(64) NOT NULL,
    simulated        BOOLEAN NOT NULL,
    seed             BIGINT NOT NULL,
    fault            VARCHAR(64),
    customer         VARCHAR NOT NULL,
    started_by       VARCHAR(64) NOT NULL,
    started_at       TIMESTAMP WITH TIME ZONE NOT NULL,
    ended_at         TIMESTAMP WITH TIME ZONE,
    state            VARCHAR(16) NOT NULL,
    reason           VARCHAR,
    -- A simulated rig's clock. Empty when the rig keeps the wall clock's time.
    virtual_seconds  DOUBLE PRECISION,
    rig_state        VARCHAR
);
CREATE INDEX run_by_instance ON run (process_instance);
CREATE INDEX run_by_state ON run (state, rig);
CREATE INDEX run_by_start ON run (started_at DESC);

-- Gapless numbers: a row is locked and raised in the transaction that uses the number.
CREATE TABLE counter (
    name        VARCHAR(64) PRIMARY KEY,
    last_number BIGINT NOT NULL,
    number_year INTEGER NOT NULL
);
INSERT INTO counter VALUES ('run', 0, 0), ('certificate', 0, 0), ('simulated-certificate', 0, 0);

-- Append-only. Each entry's hash covers its run, its text and the hash before it.
CREATE TABLE journal (
    run_id       VARCHAR(32) NOT NULL REFERENCES run (id),
    entry_number BIGINT NOT NULL,
    kind         VARCHAR(16) NOT NULL,
    entry        VARCHAR NOT NULL,
    hash         VARCHAR(64) NOT NULL,
    PRIMARY KEY (run_id, entry_number)
);

-- Append-only. The ids of workers' messages, so that one sent twice is recorded once.
CREATE TABLE receipt (
    id VARCHAR(64) PRIMARY KEY
);

-- Append-only. Pressure against time, a batch of samples to a row.
CREATE TABLE trace (
    run_id       VARCHAR(32) NOT NULL REFERENCES run (id),
    batch        VARCHAR(64) NOT NULL,
    from_seconds DOUBLE PRECISION NOT NULL,
    samples      VARCHAR NOT NULL,
    PRIMARY KEY (run_id, batch)
);

-- Append-only.
CREATE TABLE certificate (
    certificate_number VARCHAR(64) PRIMARY KEY,
    run_id             VARCHAR(32) NOT NULL REFERENCES run (id),
    issued_at          TIMESTAMP WITH TIME ZONE NOT NULL,
    content            VARCHAR NOT NULL,
    issuance           VARCHAR NOT NULL,
    pdf                BYTEA NOT NULL,
    dcc                BYTEA NOT NULL
);
CREATE INDEX certificate_by_run ON certificate (run_id);

-- Each rig's file, the run that owns the rig, and the one worker that may drive it.
CREATE TABLE rig (
    name         VARCHAR(64) PRIMARY KEY,
    rig_file     VARCHAR NOT NULL,
    run_id       VARCHAR(32),
    worker       VARCHAR(128),
    leased_until TIMESTAMP WITH TIME ZONE
);

-- BPMN timers, which fall due on their rig's clock.
CREATE TABLE run_timer (
    job_id           VARCHAR(64) PRIMARY KEY,
    run_id           VARCHAR(32) NOT NULL,
    process_key      VARCHAR(255) NOT NULL,
    element_id       VARCHAR(255) NOT NULL,
    element_name     VARCHAR NOT NULL,
    -- The execution that the timer interrupts. Empty for a timer that is only waited for.
    guarded          VARCHAR(64),
    start_seconds    DOUBLE PRECISION NOT NULL,
    duration_seconds DOUBLE PRECISION NOT NULL,
    start_entry      BIGINT NOT NULL
);
CREATE INDEX run_timer_by_run ON run_timer (run_id);

-- What a step has asked of a person, and the answer until the worker fetches it.
CREATE TABLE request (
    id               VARCHAR(64) PRIMARY KEY,
    run_id           VARCHAR(32) NOT NULL,
    step_id          VARCHAR(64) NOT NULL,
    kind             VARCHAR(16) NOT NULL,
    process_instance VARCHAR(64),
    answer           VARCHAR
);
CREATE INDEX request_by_run ON request (run_id);
