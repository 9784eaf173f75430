-- The laboratory's signature over the last entry of each hash chain. It is replaced as its chain grows, so no earlier
-- seal is left to go back to.
CREATE TABLE seal (
    chain        VARCHAR(64) PRIMARY KEY,
    entry_number BIGINT NOT NULL,
    hash         VARCHAR(64) NOT NULL,
    fingerprint  VARCHAR(64) NOT NULL,
    signature    VARCHAR NOT NULL
);
INSERT INTO seal VALUES ('ledger', 0, '', '', ''), ('register', 0, '', '', ''), ('register files', 0, '', '', ''),
                        ('releases', 0, '', '', ''), ('accounts', 0, '', '', '');

-- Append-only. The chains that belong to no one run: the ledger of runs and certificates, the register and its files,
-- the releases of procedures, and the changes to accounts.
CREATE TABLE chain_entry (
    chain        VARCHAR(64) NOT NULL,
    entry_number BIGINT NOT NULL,
    entry        VARCHAR NOT NULL,
    hash         VARCHAR(64) NOT NULL,
    PRIMARY KEY (chain, entry_number)
);

-- A run's trace is a chain of its own, because its batches arrive apart from its steps.
ALTER TABLE trace ADD COLUMN entry_number BIGINT NOT NULL;
ALTER TABLE trace ADD COLUMN hash VARCHAR(64) NOT NULL;
