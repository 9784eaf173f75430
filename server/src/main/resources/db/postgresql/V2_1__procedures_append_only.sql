CREATE TRIGGER shipped_file_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON shipped_file EXECUTE FUNCTION refuse_change();
CREATE TRIGGER procedure_release_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON procedure_release EXECUTE FUNCTION refuse_change();
CREATE TRIGGER file_version_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON file_version EXECUTE FUNCTION refuse_change();
CREATE TRIGGER draft_event_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON draft_event EXECUTE FUNCTION refuse_change();
CREATE TRIGGER dry_run_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON dry_run EXECUTE FUNCTION refuse_change();
