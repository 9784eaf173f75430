package org.vaclab.uncertainty.evaluation;

import java.util.List;

/** A method that gives the calibration pressure from lengths, volumes and flows. */
interface PrimaryStandard extends Standard {
    List<String> equations();

    List<Variable> variables();

    default List<Variable> lists() {
        return List.of();
    }

    default List<Limit> limits() {
        return List.of();
    }

    /** Whether the chamber's non-uniformity has the usual values of ISO 27893. */
    boolean hasUsualNonUniformity();
}
