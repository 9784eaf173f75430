CREATE TRIGGER chain_entry_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON chain_entry EXECUTE FUNCTION refuse_change();
