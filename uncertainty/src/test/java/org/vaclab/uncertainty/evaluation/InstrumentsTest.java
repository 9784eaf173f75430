package org.vaclab.uncertainty.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.vaclab.uncertainty.results.Item;
import org.vaclab.uncertainty.results.Point;
import org.vaclab.uncertainty.results.Results;

/** Inputs that several instruments serve in turn. */
class InstrumentsTest {
    private static final String SETUP = """
            method: pump-throughput
            speed-unit: m³/h
            inputs:
              base: 1 Pa
              inlet:
                instruments:
                  low: {u: 1 %, certificate: [{at: 1 Pa, relative-error: 10 %, u: 0 %}, {at: 20 Pa, relative-error: 10 %, u: 0 %}]}
                  high: {u: 2 %, zeroed-at-base: true}
            """;

    private static Results evaluate(String rows) {
        return Evaluation.evaluate(
                Setup.parse(SETUP, "setup.yaml"),
                Readings.parse(
                        "throughput [Pa·m³/s],inlet by low [Pa],inlet by high [Pa],zero inlet by high [Pa],backing [Pa]\n"
                                + rows,
                        "readings.csv"));
    }

    @Test
    void eachRowTakesTheTermsOfTheInstrumentThatItWasReadOn() {
        Results results = evaluate("1,12.1,,,\n1,,103,3,500\n");
        Item pump = results.results().get(0);
        Point low = pump.points().get(0);
        Point high = pump.points().get(1);
        assertThat(low.value()).isCloseTo(1 / (12.1 / 1.1 - 1), within(1e-12));
        assertThat(low.u() / low.value()).isCloseTo(0.01 * 11 / 10, within(1e-9));
        assertThat(high.value()).as("the base pressure is taken off once").isCloseTo(0.01, within(1e-12));
        assertThat(high.pressure()).isCloseTo(101, within(1e-9));
        assertThat(high.u() / high.value()).isCloseTo(0.02, within(1e-9));
        assertThat(pump.measurand().displayUnit()).isEqualTo("m³/h");
        assertThat(results.results().get(1).points()).hasSize(1);
        assertThat(results.results().get(1).omitted()).isEmpty();
    }

    @Test
    void aRowWithTwoInstrumentsOrNoneHasNoResult() {
        assertThat(evaluate("1,12.1,12,0,\n1,,,,\n").results().get(0).omitted())
                .extracting(Item.Omitted::reason)
                .containsExactly(
                        "both inlet by low and inlet by high are given; keep the one that counts", "inlet is empty");
    }
}
