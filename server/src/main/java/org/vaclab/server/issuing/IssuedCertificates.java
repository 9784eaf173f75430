package org.vaclab.server.issuing;

import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.vaclab.server.certificates.Certificate;
import org.vaclab.server.certificates.CertificateContent;
import org.vaclab.server.certificates.Issuance;
import org.vaclab.server.evidence.Evidence;
import org.vaclab.server.laboratory.LaboratoryKey;
import org.vaclab.server.procedures.Release;
import org.vaclab.server.procedures.Releases;
import org.vaclab.server.records.Journal;
import org.vaclab.server.runs.Run;
import org.vaclab.workers.journal.Json;

/** The certificates that have been issued. None ever changes. */
@Component
public class IssuedCertificates {
    private final JdbcClient database;
    private final Journal journal;
    private final Releases releases;
    private final LaboratoryKey key;

    IssuedCertificates(JdbcClient database, Journal journal, Releases releases, LaboratoryKey key) {
        this.database = database;
        this.journal = journal;
        this.releases = releases;
        this.key = key;
    }

    /** A certificate with the content that it was printed from. */
    public record Issued(CertificateContent content, Certificate certificate) {}

    /** The run's latest certificate. */
    public Optional<Issued> latest(String runId) {
        return database.sql("""
                SELECT content, issuance, pdf, dcc FROM certificate WHERE run_id = ? ORDER BY issued_at DESC LIMIT 1""")
                .param(runId)
                .query((row, index) -> new Issued(
                        CertificateContent.fromJson(row.getString(1)),
                        new Certificate(
                                Json.read(row.getString(2), Issuance.class),
                                row.getBytes(3),
                                new String(row.getBytes(4), StandardCharsets.UTF_8))))
                .optional();
    }

    /** The number of the run's latest certificate, which is much less to read than the certificate. */
    public Optional<String> number(String runId) {
        return database.sql(
                        "SELECT certificate_number FROM certificate WHERE run_id = ? ORDER BY issued_at DESC LIMIT 1")
                .param(runId)
                .query(String.class)
                .optional();
    }

    /** The evidence bundle of a run that has a certificate. */
    public Optional<byte[]> evidence(Run run) {
        Release release = releases.of(run.deploymentId());
        Map<String, byte[]> files = new TreeMap<>(release.files());
        files.keySet().retainAll(release.filesOf(run.procedure()));
        return latest(run.id())
                .map(issued -> Evidence.write(
                        journal.entries(run.id()).all(), files, issued.content(), issued.certificate(), key));
    }

    void add(String runId, CertificateContent content, Certificate certificate) {
        database.sql("INSERT INTO certificate VALUES (?, ?, ?, ?, ?, ?, ?)")
                .params(
                        certificate.issuance().number(),
                        runId,
                        OffsetDateTime.now(ZoneOffset.UTC),
                        content.toJson(),
                        Json.write(certificate.issuance()),
                        certificate.pdf(),
                        certificate.xml().getBytes(StandardCharsets.UTF_8))
                .update();
    }
}
