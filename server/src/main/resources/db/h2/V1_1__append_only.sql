CREATE TRIGGER journal_append_only BEFORE UPDATE, DELETE ON journal CALL 'org.vaclab.server.records.AppendOnly';
CREATE TRIGGER receipt_append_only BEFORE UPDATE, DELETE ON receipt CALL 'org.vaclab.server.records.AppendOnly';
CREATE TRIGGER trace_append_only BEFORE UPDATE, DELETE ON trace CALL 'org.vaclab.server.records.AppendOnly';
CREATE TRIGGER certificate_append_only BEFORE UPDATE, DELETE ON certificate CALL 'org.vaclab.server.records.AppendOnly';
