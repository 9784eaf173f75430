-- Its one row is locked to make a release, so that servers which share a database number them in one line.
CREATE TABLE release_lock (
    id INTEGER PRIMARY KEY
);
INSERT INTO release_lock VALUES (1);

-- Append-only. The files that each version of the software brought. Departures are judged against them.
CREATE TABLE shipped_file (
    shipped_set VARCHAR(64) NOT NULL,
    file_name   VARCHAR(255) NOT NULL,
    content     VARCHAR NOT NULL,
    PRIMARY KEY (shipped_set, file_name)
);

-- Append-only. The highest number is the one that new runs use.
CREATE TABLE procedure_release (
    release_number INTEGER PRIMARY KEY,
    deployment_id  VARCHAR(64) NOT NULL UNIQUE,
    shipped_set    VARCHAR(64) NOT NULL,
    -- Keys, separated by commas.
    retired        VARCHAR NOT NULL,
    draft_id       BIGINT,
    author         VARCHAR(64) NOT NULL,
    approver       VARCHAR(64) NOT NULL,
    reason         VARCHAR NOT NULL,
    released_at    TIMESTAMP WITH TIME ZONE NOT NULL
);

-- Append-only. Each version of each file, and the release that brought it. The engine holds the content.
CREATE TABLE file_version (
    file_name      VARCHAR(255) NOT NULL,
    version        INTEGER NOT NULL,
    release_number INTEGER NOT NULL REFERENCES procedure_release (release_number),
    digest         VARCHAR(64) NOT NULL,
    PRIMARY KEY (file_name, version)
);

CREATE TABLE draft (
    id               BIGINT PRIMARY KEY,
    title            VARCHAR NOT NULL,
    state            VARCHAR(16) NOT NULL,
    -- Rises with every change, so that nobody submits or overwrites what they have not seen.
    revision         INTEGER NOT NULL,
    retiring         VARCHAR NOT NULL,
    reinstating      VARCHAR NOT NULL,
    -- Only for the draft that a software upgrade brings.
    shipped_set      VARCHAR(64),
    -- While it is submitted: its release process, and the digest of all that the approver is shown.
    process_instance VARCHAR(64),
    submitted_digest VARCHAR(64),
    -- Once it is closed: the release that it was last compared with.
    closed_over      INTEGER
);

CREATE TABLE draft_file (
    draft_id    BIGINT NOT NULL REFERENCES draft (id),
    file_name   VARCHAR(255) NOT NULL,
    content     VARCHAR NOT NULL,
    -- Of the released file that the change began from; empty for a new file.
    base_digest VARCHAR(64) NOT NULL,
    edited_by   VARCHAR(64) NOT NULL,
    PRIMARY KEY (draft_id, file_name)
);

-- Append-only. Who did what to a draft.
CREATE TABLE draft_event (
    draft_id     BIGINT NOT NULL REFERENCES draft (id),
    event_number INTEGER NOT NULL,
    kind         VARCHAR(16) NOT NULL,
    actor        VARCHAR(64) NOT NULL,
    happened_at  TIMESTAMP WITH TIME ZONE NOT NULL,
    detail       VARCHAR NOT NULL,
    PRIMARY KEY (draft_id, event_number)
);

-- Append-only. What each dry run showed. Its run took place in another database, and left nothing else here.
CREATE TABLE dry_run (
    id            VARCHAR(64) PRIMARY KEY,
    draft_id      BIGINT NOT NULL REFERENCES draft (id),
    procedure_key VARCHAR(255) NOT NULL,
    -- Of the procedure's files in the draft.
    digest        VARCHAR(64) NOT NULL,
    made_at       TIMESTAMP WITH TIME ZONE NOT NULL,
    report        VARCHAR NOT NULL
);
CREATE INDEX dry_run_by_draft ON dry_run (draft_id);
