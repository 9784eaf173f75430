package org.vaclab.processes.changes;

/**
 * One way in which a procedure asks for less than its standard.
 *
 * @param element the id of the element to mark, which may no longer be in the file
 * @param text a sentence for the approver and for the certificate
 */
public record Departure(String file, String element, String text) {}
