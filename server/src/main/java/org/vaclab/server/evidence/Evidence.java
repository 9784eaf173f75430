package org.vaclab.server.evidence;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.vaclab.server.certificates.Certificate;
import org.vaclab.server.certificates.CertificateContent;
import org.vaclab.server.laboratory.LaboratoryKey;
import org.vaclab.server.laboratory.Sha256;
import org.vaclab.workers.journal.Document;
import org.vaclab.workers.journal.Entries;
import org.vaclab.workers.journal.Entry;
import org.vaclab.workers.journal.Json;

/** Packs all that a certificate rests on into one signed ZIP file, which can be checked away from the server. */
public final class Evidence {
    public static final String FILE = "evidence.zip";
    static final String JOURNAL = "journal.jsonl";
    static final String CONTENT = "certificate.json";
    static final String PROCEDURE = "procedure/";

    private Evidence() {}

    /**
     * @param entries the run's whole journal
     * @param procedureFiles the diagrams, decision tables and forms that ran, by name
     */
    public static byte[] write(
            List<Entry> entries,
            Map<String, byte[]> procedureFiles,
            CertificateContent content,
            Certificate certificate,
            LaboratoryKey key) {
        String run = Objects.requireNonNull(content.run(), "only a run has evidence");
        List<String> lines = entries.stream().map(Json::write).toList();
        Map<String, byte[]> members = new TreeMap<>();
        new Entries(entries)
                .facts(Document.class)
                .forEach(document -> members.put(document.name(), utf8(document.text())));
        procedureFiles.forEach((name, bytes) -> members.put(PROCEDURE + name, bytes));
        members.put(JOURNAL, utf8(String.join("\n", lines) + "\n"));
        members.put(CONTENT, utf8(content.toJson()));
        members.put(Certificate.PDF_FILE, certificate.pdf());
        members.put(Certificate.XML_FILE, utf8(certificate.xml()));
        Map<String, String> digests = new TreeMap<>();
        members.forEach((name, bytes) -> digests.put(name, Sha256.of(bytes)));
        byte[] manifest = utf8(Json.write(new Manifest(
                Manifest.FORMAT,
                content.simulated() ? "SIMULATED" : null,
                run,
                certificate.issuance(),
                head(run, lines),
                digests)));
        members.put(Manifest.FILE, manifest);
        members.put(Manifest.SIGNATURE_FILE, key.signDetached(manifest));
        return zip(members);
    }

    /** The last hash of a journal's chain. */
    static String head(String run, List<String> lines) {
        String hash = "";
        for (String line : lines) {
            hash = Sha256.of(hash + "\n" + run + "\n" + line);
        }
        return hash;
    }

    private static byte[] zip(Map<String, byte[]> members) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> member : members.entrySet()) {
                zip.putNextEntry(new ZipEntry(member.getKey()));
                zip.write(member.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
