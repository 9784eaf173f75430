package org.vaclab.uncertainty.gum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The worked examples of JCGM 100 annex H and JCGM 101 clause 9, with their published or recomputed answers. */
class GuideExamplesTest {
    private static final MonteCarlo SEEDED = MonteCarlo.seeded(101);

    @Test
    void endGauge() {
        Input standard = Input.normal("l_s", 50_000_623, 25).withDof(18);
        Uncertain d = Input.normal("d0", 215, 5.8)
                .withDof(24)
                .plus(Input.normal("d1", 0, 3.9).withDof(5))
                .plus(Input.normal("d2", 0, 6.7).withDof(8));
        Uncertain theta = Input.normal("θ", -0.1, 0.2).plus(Input.uShaped("Δ", 0, 0.5));
        Uncertain expansion = Input.rectangular("δα", 0, 1e-6)
                .withDof(50)
                .times(theta)
                .plus(Input.rectangular("α_s", 11.5e-6, 2e-6)
                        .times(Input.rectangular("δθ", 0, 0.05).withDof(2)));
        Uncertain length = standard.plus(d).minus(standard.times(expansion));
        Budget budget = length.budget();

        assertThat(d.u()).isCloseTo(9.7, within(0.05));
        // The guide's 25.6 comes from the rounded u.
        assertThat(d.budget().dof()).isCloseTo(25.6, within(0.2));
        assertThat(length.value()).isEqualTo(50_000_838);
        assertThat(budget.u()).isCloseTo(31.66388, within(1e-5));
        assertThat(budget.dof()).isCloseTo(16.7519, within(1e-4));
        assertThat(new Coverage.Probability(0.99).k(budget.dof())).isCloseTo(2.92078, within(1e-5));
        assertThat(budget.secondOrderU()).isCloseTo(34, within(0.5));
        assertThat(budget.components().stream()
                        .mapToDouble(Budget.Component::contribution)
                        .toArray())
                .containsExactly(new double[] {25, 5.8, 3.9, 6.7, 2.887, 0, 0, 0, 16.599}, within(1e-3));
    }

    @Test
    void resistanceAndReactanceFromTheReadings() {
        List<Input> means = TypeA.means(
                List.of("V", "I", "φ"),
                new double[] {5.007, 4.994, 5.005, 4.990, 4.999},
                new double[] {19.663e-3, 19.639e-3, 19.640e-3, 19.685e-3, 19.678e-3},
                new double[] {1.0456, 1.0438, 1.0468, 1.0428, 1.0433});
        assertThat(impedances(means))
                .containsExactly(
                        new double[] {0.071071, 0.295582, 0.236336, -0.58843, -0.48526, 0.99251}, within(6e-6));
        Uncertain z = means.get(0).over(means.get(1));
        assertThat(z.times(means.get(2).cos()).value()).isCloseTo(127.732, within(5e-4));
        assertThat(z.times(means.get(2).sin()).value()).isCloseTo(219.847, within(5e-4));
        assertThat(z.value()).isCloseTo(254.260, within(5e-4));
        assertThat(z.budget().dof()).isCloseTo(4, within(1e-9));
        List<Input> independent = means.stream()
                .map(each -> Input.normal(each.name(), each.value(), each.u()))
                .toList();
        assertThat(Arrays.copyOf(impedances(independent), 3))
                .containsExactly(new double[] {0.1945, 0.2009, 0.2041}, within(5e-5));
    }

    @Test
    void resistanceAndReactanceFromTheRoundedSummary() {
        List<Input> inputs = Input.correlated(
                List.of(
                        Input.normal("V", 4.999, 0.0032),
                        Input.normal("I", 19.661e-3, 0.0095e-3),
                        Input.normal("φ", 1.04446, 0.00075)),
                new double[][] {{1, -0.36, 0.86}, {-0.36, 1, -0.65}, {0.86, -0.65, 1}});
        assertThat(impedances(inputs))
                .containsExactly(
                        new double[] {0.0699787280, 0.2957168268, 0.2366029718, -0.59148461, -0.49062391, 0.99279747},
                        within(1e-8));
        Uncertain resistance =
                inputs.get(0).over(inputs.get(1)).times(inputs.get(2).cos());
        assertThat(SEEDED.run(resistance, 200_000).u()).isCloseTo(0.06998, withinPercentage(1));
    }

    /** u of R, X and Z, then their three correlations. */
    private static double[] impedances(List<Input> inputs) {
        Uncertain z = inputs.get(0).over(inputs.get(1));
        Uncertain r = z.times(inputs.get(2).cos());
        Uncertain x = z.times(inputs.get(2).sin());
        return new double[] {r.u(), x.u(), z.u(), r.correlation(x), r.correlation(z), x.correlation(z)};
    }

    @Test
    void thermometerLine() {
        double[] t = {1.521, 2.012, 2.512, 3.003, 3.507, 3.999, 4.513, 5.002, 5.503, 6.010, 6.511};
        double[] b = {-0.171, -0.169, -0.166, -0.159, -0.164, -0.165, -0.156, -0.157, -0.159, -0.161, -0.160};
        Polynomial line = Polynomial.fit(t, b, 1);
        Input intercept = line.coefficients().get(0);
        Input slope = line.coefficients().get(1);
        assertThat(new double[] {
                    intercept.value(),
                    intercept.u(),
                    slope.value(),
                    slope.u(),
                    line.at(10).value(),
                    line.at(10).u()
                })
                .containsExactly(
                        new double[] {-0.17120379, 0.0028776, 0.00218270, 0.00066794, -0.14937681, 0.00413860},
                        within(1e-8));
        assertThat(intercept.correlation(slope)).isCloseTo(-0.930430, within(1e-6));
        assertThat(line.sumOfSquares()).isCloseTo(1.10096583e-4, within(1e-12));
        assertThat(line.at(10).budget().dof()).isCloseTo(9, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "NORMAL, 1, 2, 3.92, 0.02, true",
        "RECTANGULAR, 1, 2, 3.87941, 0.02, true",
        "RECTANGULAR, 10, 10.149, 17.0, 0.06, false"
    })
    void sumOfFourInputs(Distribution shape, double lastU, double u, double end, double allowed, boolean validated) {
        Uncertain sum = Uncertain.exact(0);
        for (double each : new double[] {1, 1, 1, lastU}) {
            sum = sum.plus(Input.of("X", 0, each, shape, Double.POSITIVE_INFINITY));
        }
        Trials trials = SEEDED.run(sum, 1_000_000);
        assertThat(sum.u()).isCloseTo(u, within(5e-4));
        assertThat(trials.u()).isCloseTo(u, withinPercentage(0.25));
        assertThat(trials.symmetric().low()).isCloseTo(-end, within(allowed));
        assertThat(trials.symmetric().high()).isCloseTo(end, within(allowed));
        assertThat(trials.validate(2).holds()).isEqualTo(validated);
        assertThat(trials.validate().holds()).isEqualTo(validated);
    }

    @Test
    void massCalibration() {
        Uncertain buoyancy = Input.rectangular("ρ_a", 1.2, 0.1)
                .minus(1.2)
                .times(Input.rectangular("ρ_W", 8000, 1000)
                        .reciprocal()
                        .minus(Input.rectangular("ρ_R", 8000, 50).reciprocal()));
        Uncertain excess = Input.normal("m_R", 100_000, 0.050)
                .plus(Input.normal("δm_R", 1.234, 0.020))
                .times(buoyancy.plus(1))
                .minus(100_000);
        Trials trials = SEEDED.run(excess, 2_000_000);
        double secondOrder = excess.budget().secondOrderU();

        assertThat(excess.value()).isCloseTo(1.2340, within(1e-9));
        assertThat(excess.u()).isCloseTo(0.0539, within(5e-5));
        assertThat(secondOrder).isCloseTo(0.0750, within(5e-5));
        assertThat(trials.u()).isCloseTo(0.07548, within(2e-4));
        assertThat(trials.symmetric().low())
                .isCloseTo(1.0844, within(6e-4))
                .isCloseTo(1.234 - 1.96 * secondOrder, within(0.005));
        assertThat(trials.symmetric().high()).isCloseTo(1.3836, within(6e-4));
        assertThat(trials.shortest().low()).isCloseTo(1.0834, within(0.004));
        assertThat(trials.validate(1).tolerance()).isCloseTo(0.005, within(1e-15));
        assertThat(trials.validate(1).holds()).isFalse();
    }
}
