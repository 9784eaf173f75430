-- What each run can be found by. A phrase has a row for each of its words, which holds it from that word on. The words
-- are bytes, so that a range of them means the same under every collation.
CREATE TABLE run_word (
    kind   VARCHAR(16) NOT NULL,
    word   BYTEA NOT NULL,
    run_id VARCHAR(32) NOT NULL,
    phrase VARCHAR(512) NOT NULL,
    PRIMARY KEY (kind, word, run_id, phrase)
);
CREATE INDEX run_word_by_run ON run_word (run_id, kind, word);
CREATE INDEX run_by_procedure ON run (procedure_key);
