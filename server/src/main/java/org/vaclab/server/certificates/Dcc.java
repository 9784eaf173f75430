package org.vaclab.server.certificates;

/** The Digital Calibration Certificate. So far it is the root element alone. */
final class Dcc {
    private Dcc() {}

    static String write(CertificateContent content, Issuance issuance) {
        return "<dcc:digitalCalibrationCertificate xmlns:dcc=\"https://ptb.de/dcc\" schemaVersion=\"3.3.0\"/>";
    }
}
