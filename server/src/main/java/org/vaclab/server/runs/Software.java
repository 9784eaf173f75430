package org.vaclab.server.runs;

/** This release of vaclab, as records and certificates name it. */
public final class Software {
    public static final String NAME = "vaclab 0.1.0";

    private Software() {}
}
