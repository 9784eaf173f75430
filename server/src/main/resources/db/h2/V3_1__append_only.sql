CREATE TRIGGER chain_entry_append_only BEFORE UPDATE, DELETE ON chain_entry CALL 'org.vaclab.server.records.AppendOnly';
