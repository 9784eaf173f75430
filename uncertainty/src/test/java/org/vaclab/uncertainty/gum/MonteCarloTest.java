package org.vaclab.uncertainty.gum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MonteCarloTest {
    private static final MonteCarlo SEEDED = MonteCarlo.seeded(7);

    @Test
    void aSeedGivesTheSameBitsOnAnyNumberOfThreads() {
        Uncertain model = Input.student("a", 5, 0.1, 7)
                .times(Input.triangular("b", 2, 0.3))
                .over(Input.uShaped("c", 3, 0.2));
        Function<Trials, List<Object>> figures =
                trials -> List.of(trials.count(), trials.mean(), trials.u(), trials.symmetric(), trials.shortest());
        List<Object> single = figures.apply(SEEDED.withThreads(1).run(model, 100_001));
        assertThat(figures.apply(SEEDED.withThreads(5).run(model, 100_001))).isEqualTo(single);
        assertThat(figures.apply(MonteCarlo.seeded(8).run(model, 100_001))).isNotEqualTo(single);
        assertThat(figures.apply(SEEDED.withThreads(5).runUntilStable(model, 2)))
                .isEqualTo(figures.apply(SEEDED.withThreads(1).runUntilStable(model, 2)));
    }

    /** The 97.5 % quantiles at u = 1: 0.95 √3, √6 (1 − √0.05), √2 sin(0.475 π), and Student's from the tables. */
    @ParameterizedTest
    @CsvSource({
        "NORMAL, 1.95996",
        "RECTANGULAR, 1.64545",
        "TRIANGULAR, 1.90177",
        "U_SHAPED, 1.40985",
        "STUDENT, 2.57058"
    })
    void eachDistributionHasItsOwnQuantile(Distribution shape, double quantile) {
        Trials trials = SEEDED.run(Input.of("x", 10, 1, shape, 5), 400_000);
        assertThat(trials.symmetric().low()).isCloseTo(10 - quantile, within(0.01 * quantile));
        assertThat(trials.symmetric().high()).isCloseTo(10 + quantile, within(0.01 * quantile));
    }

    /** The square of a standard normal variate is χ² with one degree of freedom. */
    @Test
    void theShortestIntervalOfASkewedResultStartsAtItsMode() {
        Trials trials = SEEDED.run(Input.normal("x", 0, 1).squared(), 400_000);
        assertThat(trials.shortest().low()).isCloseTo(0, within(1e-6));
        assertThat(trials.shortest().high()).isCloseTo(3.841, within(0.05));
        assertThat(trials.symmetric().high()).isCloseTo(5.024, within(0.06));
        assertThat(trials.validate().holds()).isFalse();
    }

    @Test
    void moreDigitsTakeMoreTrialsAndAreReached() {
        Input x = Input.normal("x", 0, 9);
        Trials fine = SEEDED.runUntilStable(x, 2);
        assertThat(fine.count()).isGreaterThan(SEEDED.runUntilStable(x, 1).count());
        assertThat(fine.symmetric().high()).isCloseTo(17.640, within(0.1));
    }

    @Test
    void anInputThatEntersTwiceIsOneInput() {
        Input x = Input.normal("x", 3, 1);
        assertThat(x.minus(x).u()).isZero();
        assertThat(x.plus(x).u()).isEqualTo(2);
        assertThat(SEEDED.run(x.minus(x), 1000).u()).isZero();
    }

    @Test
    void aTrialOutsideTheDomainIsNeverDroppedSilently() {
        assertThatThrownBy(() -> SEEDED.run(Input.normal("x", 1, 1).log(), 1000))
                .isInstanceOf(ArithmeticException.class);
    }

    @Test
    void impossibleCorrelationsAreRefused() {
        List<Input> three = List.of(Input.normal("a", 0, 1), Input.normal("b", 0, 1), Input.normal("c", 0, 1));
        assertThatThrownBy(() ->
                        Input.correlated(three, new double[][] {{1, 0.9, -0.9}, {0.9, 1, 0.9}, {-0.9, 0.9, 1}}))
                .hasMessageContaining("positive semidefinite");
    }

    @Property(tries = 30, seed = "1")
    void agreesWithTheLawOfPropagationWhereTheModelIsNearlyLinear(
            @ForAll @DoubleRange(min = 2, max = 1000) double a,
            @ForAll @DoubleRange(min = 0.1, max = 50) double b,
            @ForAll @DoubleRange(min = -0.95, max = 0.95) double r,
            @ForAll Distribution shape) {
        List<Input> pair = Input.correlated(
                List.of(Input.normal("a", a, a / 500), Input.normal("b", b, b / 300)), new double[][] {{1, r}, {r, 1}});
        Input c = Input.of("c", 1, 0.002, shape, Double.POSITIVE_INFINITY);
        Uncertain model = pair.get(0)
                .log()
                .plus(c.exp())
                .times(pair.get(1).sqrt())
                .over(pair.get(0).pow(1.5).plus(c));
        Trials trials = SEEDED.run(model, 40_000);
        assertThat(trials.u()).isCloseTo(model.u(), withinPercentage(2));
        assertThat(trials.mean()).isCloseTo(model.value(), within(0.03 * model.u()));
    }
}
