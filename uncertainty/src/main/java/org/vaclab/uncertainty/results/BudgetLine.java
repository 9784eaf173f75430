package org.vaclab.uncertainty.results;

import org.jspecify.annotations.Nullable;

/**
 * One input of an uncertainty budget.
 *
 * @param group {@code uuc}, {@code standard} or {@code method}
 * @param estimate the value of the quantity that this term belongs to
 * @param u the term's standard uncertainty
 * @param unit the SI unit of both
 * @param sensitivity the derivative of the measurand by this input
 * @param contribution |sensitivity| × u, in the measurand's unit
 * @param index the share of the variance in %; the indices of a budget sum to 100
 * @param relativeContribution the contribution over the measurand, in the quotient models
 * @param dof the degrees of freedom; absent when infinite
 */
public record BudgetLine(
        String name,
        String group,
        double estimate,
        double u,
        String unit,
        String distribution,
        double sensitivity,
        double contribution,
        double index,
        @Nullable Double relativeContribution,
        @Nullable Double dof) {}
