CREATE TRIGGER account_change_append_only BEFORE UPDATE, DELETE ON account_change
    CALL 'org.vaclab.server.records.AppendOnly';
