package org.vaclab.uncertainty.results;

import java.util.List;

/**
 * Two references compared at one point, in Pa.
 *
 * @param observed the magnitude of their mean difference
 * @param limit the difference that their expanded uncertainties allow
 */
public record Agreement(
        String point,
        List<Integer> rows,
        double pressure,
        String first,
        String second,
        double limit,
        double observed,
        boolean passed) {}
