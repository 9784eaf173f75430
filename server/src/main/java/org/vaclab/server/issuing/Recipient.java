package org.vaclab.server.issuing;

import org.vaclab.server.certificates.CertificateContent;

/** Is shown each certificate in the transaction that issues it. An {@link InputException} takes the approval back. */
public interface Recipient {
    void received(String number, CertificateContent content);
}
