package org.vaclab.uncertainty.evaluation;

import java.util.List;
import java.util.stream.Stream;
import org.vaclab.uncertainty.gum.Uncertain;
import org.vaclab.uncertainty.units.Dimension;

/** Continuous expansion: a known throughput leaves the chamber through an orifice. */
final class OrificeFlow implements PrimaryStandard {
    private static final Variable RATIO = Variable.notNegative("ratio", Dimension.ONE);

    @Override
    public List<String> equations() {
        return List.of(
                "p_std = Q / (C (1 − R_p)) + p_res, with R_p the lower chamber's pressure over the upper's",
                Orifice.EQUATION);
    }

    @Override
    public List<Variable> variables() {
        return Flow.with(Stream.concat(Orifice.VARIABLES.stream(), Stream.of(RATIO, StaticExpansion.RESIDUAL))
                .toList());
    }

    @Override
    public List<Limit> limits() {
        return Orifice.LIMITS;
    }

    @Override
    public boolean hasUsualNonUniformity() {
        return false;
    }

    @Override
    public Uncertain pressure(Scope scope) {
        Uncertain drop = NoResult.unlessPositive(
                Uncertain.exact(1).minus(scope.get(RATIO)),
                "ratio is not below 1; it is the lower chamber's pressure over the upper's");
        Uncertain pressure = Flow.throughput(scope)
                .over(Orifice.conductance(scope).times(drop))
                .plus(scope.getOr(StaticExpansion.RESIDUAL, 0));
        Orifice.checkFreePath(scope, pressure.value());
        return pressure;
    }
}
