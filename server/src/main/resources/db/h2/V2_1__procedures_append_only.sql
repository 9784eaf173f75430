CREATE TRIGGER shipped_file_append_only BEFORE UPDATE, DELETE ON shipped_file CALL 'org.vaclab.server.records.AppendOnly';
CREATE TRIGGER procedure_release_append_only BEFORE UPDATE, DELETE ON procedure_release CALL 'org.vaclab.server.records.AppendOnly';
CREATE TRIGGER file_version_append_only BEFORE UPDATE, DELETE ON file_version CALL 'org.vaclab.server.records.AppendOnly';
CREATE TRIGGER draft_event_append_only BEFORE UPDATE, DELETE ON draft_event CALL 'org.vaclab.server.records.AppendOnly';
CREATE TRIGGER dry_run_append_only BEFORE UPDATE, DELETE ON dry_run CALL 'org.vaclab.server.records.AppendOnly';
