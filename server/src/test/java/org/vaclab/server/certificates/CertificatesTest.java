package org.vaclab.server.certificates;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaclab.server.laboratory.Laboratory;
import org.vaclab.server.laboratory.LaboratoryKey;
import org.vaclab.uncertainty.results.Results;
import org.vaclab.workers.journal.Statement;

class CertificatesTest {
    @Test
    void issuesASignedPdf(@TempDir Path folder) throws IOException {
        CertificateContent content = new CertificateContent(
                Laboratory.example().letterhead(),
                "R1",
                new Statement(
                        "Calibration certificate",
                        "",
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of()),
                new Results("comparison", "", List.of(), null, List.of(), List.of(), List.of(), List.of()),
                List.of(),
                "vaclab",
                null,
                null,
                List.of(),
                true);
        Certificate certificate = new Certificates(Laboratory.example())
                .issue(
                        content,
                        new Issuance("C-1", LocalDate.of(2026, 1, 2), "Manager 1", null),
                        LaboratoryKey.loadOrCreate(folder));
        try (PDDocument pdf = Loader.loadPDF(certificate.pdf())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("C-1", "SIMULATED");
            assertThat(pdf.getSignatureDictionaries()).hasSize(1);
        }
    }
}
