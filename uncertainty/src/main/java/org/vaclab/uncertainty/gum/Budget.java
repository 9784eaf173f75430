package org.vaclab.uncertainty.gum;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;

/** The uncertainty of a result by the law of propagation (JCGM 100, 5.1 and 5.2), input by input. */
public final class Budget {
    /**
     * One input's part.
     *
     * @param share its fraction of the variance, with half of each covariance that it takes part in; the shares sum to
     *     1, and a correlated input's may be negative
     */
    public record Component(Input input, double sensitivity, double share) {
        public double contribution() {
            return Math.abs(sensitivity) * input.u();
        }
    }

    private record Part(Input input, double sensitivity) {
        double signed() {
            return input.u() == 0 ? 0 : sensitivity * input.u();
        }
    }

    private final Graph graph;
    private final List<Part> parts = new ArrayList<>();
    private final Map<Object, List<Part>> bySource = new LinkedHashMap<>();
    private final double variance;

    Budget(Uncertain result) {
        graph = new Graph(result);
        double[] derivatives = graph.derivatives();
        for (int i = 0; i < derivatives.length; i++) {
            if (graph.nodes.get(i) instanceof Input input) {
                Part part = new Part(input, derivatives[i]);
                parts.add(part);
                bySource.computeIfAbsent(input.source(), source -> new ArrayList<>(1))
                        .add(part);
            }
        }
        variance = Math.max(0, covariance(this));
    }

    /** The combined standard uncertainty. */
    public double u() {
        return Math.sqrt(variance);
    }

    /** The inputs in the order in which the model uses them. */
    public List<Component> components() {
        return parts.stream()
                .map(part ->
                        new Component(part.input, part.sensitivity, variance == 0 ? 0 : covariance(part) / variance))
                .toList();
    }

    /**
     * The effective degrees of freedom, by Welch and Satterthwaite (JCGM 100, G.4.1). Correlated inputs count as one
     * component, with the fewest degrees of freedom among them.
     */
    public double dof() {
        return dof(Input::dof);
    }

    double dof(ToDoubleFunction<Input> dofOf) {
        double sum = 0;
        for (List<Part> together : bySource.values()) {
            double share = 0;
            double dof = Double.POSITIVE_INFINITY;
            for (Part part : together) {
                share += covariance(part) / variance;
                dof = Math.min(dof, dofOf.applyAsDouble(part.input));
            }
            sum += share * share / dof;
        }
        return variance == 0 ? Double.POSITIVE_INFINITY : 1 / sum;
    }

    /**
     * The standard uncertainty with the next terms of the Taylor series (JCGM 100, note to 5.1.2).
     *
     * @throws IllegalStateException if inputs are correlated, for which those terms do not hold
     */
    public double secondOrderU() {
        if (bySource.size() < parts.size()) {
            throw new IllegalStateException("the second-order terms need independent inputs; use Monte Carlo");
        }
        double sum = variance;
        for (int i = 0; i < parts.size(); i++) {
            for (int j = 0; j < parts.size(); j++) {
                DerivativeStructure f = expansion(parts.get(i).input, parts.get(j).input);
                double second = i == j ? f.getPartialDerivative(2, 0) : f.getPartialDerivative(1, 1);
                double third = i == j ? f.getPartialDerivative(3, 0) : f.getPartialDerivative(1, 2);
                double scale = parts.get(i).input.u() * parts.get(j).input.u();
                sum += (second * second / 2 + parts.get(i).sensitivity * third) * scale * scale;
            }
        }
        return Math.sqrt(sum);
    }

    private DerivativeStructure expansion(Input first, Input second) {
        List<Input> variables = List.of(first, second);
        DerivativeStructure[] f = new DerivativeStructure[graph.nodes.size()];
        for (int i = 0; i < f.length; i++) {
            Uncertain node = graph.nodes.get(i);
            if (graph.left[i] >= 0) {
                f[i] = node.operation.expand(f[graph.left[i]], f[graph.right[i]]);
            } else if (node instanceof Input input && variables.contains(input)) {
                f[i] = new DerivativeStructure(2, 3, variables.indexOf(input), node.value());
            } else {
                f[i] = new DerivativeStructure(2, 3, node.value());
            }
        }
        return f[f.length - 1];
    }

    double covariance(Budget other) {
        double sum = 0;
        for (Part part : other.parts) {
            sum += covariance(part);
        }
        return sum;
    }

    /** The covariance of this result with one input's part in any result. */
    private double covariance(Part part) {
        Ensemble ensemble = part.input.ensemble;
        double sum = 0;
        for (Part own : bySource.getOrDefault(part.input.source(), List.of())) {
            sum += own.signed() * (ensemble == null ? 1 : ensemble.coefficient(part.input.member, own.input.member));
        }
        return part.signed() * sum;
    }
}
