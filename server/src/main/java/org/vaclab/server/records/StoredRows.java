package org.vaclab.server.records;

import java.time.OffsetDateTime;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.vaclab.server.laboratory.Sha256;

/**
 * The values that the ledger keeps of a row, by name. The same reading serves to enter a row and to check it. A row
 * that is not there has no values.
 */
public final class StoredRows {
    private final JdbcClient database;
    private final Map<String, String> deployments = new ConcurrentHashMap<>();

    public StoredRows(JdbcClient database) {
        this.database = database;
    }

    /** A run's outcome, and all that is fixed at its start, with a digest of the procedure files that it runs. */
    public Map<String, String> run(String id) {
        Map<String, String> values = read(
                "SELECT procedure_key, deployment_id, rig, simulated, seed, fault, customer, started_by, started_at FROM run WHERE id = ?",
                id);
        String deployment = values.get("deployment_id");
        if (deployment != null) {
            values.put("procedure files", deployments.computeIfAbsent(deployment, this::digestOf));
        }
        values.putAll(outcome(id));
        return values;
    }

    /** A pause is in the journal, and is no outcome. */
    Map<String, String> outcome(String id) {
        Map<String, String> values = read("SELECT state, reason, ended_at FROM run WHERE id = ?", id);
        values.replace("state", "PAUSED", "RUNNING");
        return values;
    }

    public Map<String, String> certificate(String number) {
        Map<String, String> values = read(
                "SELECT run_id, issued_at, content, issuance, pdf, dcc FROM certificate WHERE certificate_number = ?",
                number);
        values.computeIfPresent("content", (name, text) -> Sha256.of(text));
        return values;
    }

    private String digestOf(String deployment) {
        return Sha256.of(database
                .sql("SELECT NAME_, BYTES_ FROM ACT_GE_BYTEARRAY WHERE DEPLOYMENT_ID_ = ?")
                .param(deployment)
                .query((row, index) ->
                        row.getString(1) + " " + Sha256.of(Objects.requireNonNullElse(row.getBytes(2), new byte[0])))
                .list()
                .stream()
                .sorted()
                .collect(Collectors.joining("\n")));
    }

    private Map<String, String> read(String query, String key) {
        Map<String, String> values = new TreeMap<>();
        database.sql(query).param(key).query(row -> {
            for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
                values.put(row.getMetaData().getColumnLabel(i).toLowerCase(Locale.ROOT), text(row.getObject(i)));
            }
        });
        return values;
    }

    /** The same text from H2 and from PostgreSQL. */
    private static String text(@Nullable Object value) {
        if (value instanceof byte[] bytes) {
            return Sha256.of(bytes);
        }
        if (value instanceof OffsetDateTime time) {
            return time.toInstant().toString();
        }
        return value instanceof java.sql.Timestamp time ? time.toInstant().toString() : Objects.toString(value, "");
    }
}
