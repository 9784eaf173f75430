-- One row: a signature by the laboratory's key, by which a server that joins a shared database knows that it has the same.
CREATE TABLE store_key (
    proof BYTEA
);
INSERT INTO store_key VALUES (NULL);

-- The orders that programs have placed, so that one sent twice starts one run.
CREATE TABLE placed_order (
    account         VARCHAR(64) NOT NULL,
    idempotency_key VARCHAR(128) NOT NULL,
    digest          VARCHAR(64) NOT NULL,
    run_id          VARCHAR(32) NOT NULL REFERENCES run (id),
    PRIMARY KEY (account, idempotency_key)
);

-- Has a row from a restore until the next server has told the open runs of it.
CREATE TABLE restored_from (
    backup_made_at TIMESTAMP WITH TIME ZONE NOT NULL
);
