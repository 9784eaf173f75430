package org.vaclab.server.dryruns;

/**
 * What a dry run is given.
 *
 * @param fault the name of a simulated fault, or empty
 * @param order an order's text, whose own procedure and rig do not count
 */
public record Setting(String procedure, String rig, String fault, String order) {}
