package org.vaclab.uncertainty.evaluation;

import java.util.List;
import org.vaclab.uncertainty.gum.Uncertain;
import org.vaclab.uncertainty.units.Dimension;

/** Static expansion through any number of stages. A volume that two stages share is one input. */
final class StaticExpansion implements PrimaryStandard {
    static final Variable FILL = Variable.positive("fill", Dimension.PRESSURE);
    static final Variable START = Variable.positive("start-temperature", Dimension.TEMPERATURE);
    static final Variable END = Variable.positive("end-temperature", Dimension.TEMPERATURE);
    static final Variable RESIDUAL = Variable.any("residual", Dimension.PRESSURE);
    static final Variable REAL_GAS = Variable.positive("real-gas", Dimension.ONE);
    private static final Variable STAGES = Variable.positive("stages", Dimension.ONE);
    private static final Variable VOLUMES = Variable.positive("volumes", Dimension.VOLUME);
    private static final Variable RATIOS = Variable.positive("ratios", Dimension.ONE);
    private static final int MOST_STAGES = 100;

    @Override
    public List<String> equations() {
        return List.of("p_std = p_fill · ∏ f_i · T_end / T_start + p_res (1 − f_n)", "f_i = V_i / (V_i + V_next)");
    }

    @Override
    public List<Variable> variables() {
        return List.of(FILL, START, END, RESIDUAL, REAL_GAS, STAGES);
    }

    @Override
    public List<Variable> lists() {
        return List.of(VOLUMES, RATIOS);
    }

    @Override
    public boolean hasUsualNonUniformity() {
        return false;
    }

    @Override
    public Uncertain pressure(Scope scope) {
        List<Source> volumes = scope.setup.list(VOLUMES);
        List<Source> ratios = scope.setup.list(RATIOS);
        if (volumes.isEmpty() == ratios.isEmpty() || volumes.size() == 1) {
            throw scope.setup.root.error(
                    "static expansion needs either two or more \"volumes\", or \"ratios\", under \"inputs\"");
        }
        int available = Math.max(volumes.size() - 1, ratios.size());
        double stages = scope.getOr(STAGES, available).value();
        if (stages != Math.rint(stages) || stages > (available == 1 ? MOST_STAGES : available)) {
            throw new NoResult("stages is not one whole number up to " + (available == 1 ? MOST_STAGES : available)
                    + " for the point");
        }
        Uncertain pressure = fillAtEndTemperature(scope);
        Uncertain last = Uncertain.exact(1);
        // Fewer stages start later in the chain, and a single stage is repeated. The gas always ends in the last
        // volume.
        for (int stage = available - (int) stages; stage < available; stage++) {
            int i = Math.max(0, stage);
            if (ratios.isEmpty()) {
                Uncertain from = member(scope, VOLUMES, volumes.get(i));
                last = from.over(from.plus(member(scope, VOLUMES, volumes.get(i + 1))));
            } else {
                // Laboratories quote both f and 1/f, and an expansion can only lower the pressure.
                Uncertain ratio = member(scope, RATIOS, ratios.get(i));
                last = ratio.value() > 1 ? ratio.reciprocal() : ratio;
            }
            pressure = pressure.times(last);
        }
        return scope.expects(RESIDUAL)
                ? pressure.plus(scope.get(RESIDUAL).times(Uncertain.exact(1).minus(last)))
                : pressure;
    }

    static Uncertain fillAtEndTemperature(Scope scope) {
        Uncertain fill = scope.get(FILL).times(scope.getOr(REAL_GAS, 1));
        return scope.expects(START) || scope.expects(END)
                ? fill.times(scope.get(END)).over(scope.get(START))
                : fill;
    }

    private static Uncertain member(Scope scope, Variable list, Source source) {
        return scope.get(new Variable(source.name(), list.dimension(), list.sign()), source, list.name());
    }
}
