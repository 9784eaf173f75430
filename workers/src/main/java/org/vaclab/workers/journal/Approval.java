package org.vaclab.workers.journal;

/**
 * A person's signature under a certificate's content.
 *
 * @param digest the SHA-256 of the content that they were shown
 */
public record Approval(String digest) implements Fact {}
