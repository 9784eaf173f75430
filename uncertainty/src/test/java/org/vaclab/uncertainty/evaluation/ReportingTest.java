package org.vaclab.uncertainty.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaclab.uncertainty.export.TextReport;
import org.vaclab.uncertainty.results.Item;
import org.vaclab.uncertainty.results.Point;
import org.vaclab.uncertainty.results.Results;
import org.vaclab.uncertainty.units.Unit;

/** Choices that change what is reported, and not how a point is computed. */
class ReportingTest {
    private static final Unit PERCENT = Unit.parse("%");

    /** Without a capability, U = 2 × 1.02 % = 2.04 % prints as 2.0. */
    @ParameterizedTest
    @CsvSource({"1 %, 2.0", "2 %, 2.0", "2.03 %, 2.1", "2.3 %, 2.3", "2.34 %, 2.4", "9.94 %, 10"})
    void roundingNeverTakesUBelowTheCapability(String capability, String printed) {
        Results results = Examples.evaluate(
                Examples.PLAIN.replace("1 %", "1.02 %") + "cmc: " + capability, "reference [Pa],uuc [Pa]", "7,7");
        Item item = results.results().get(0);

        assertThat(item.points().get(0).printed(PERCENT).uncertainty()).isEqualTo(printed);
        assertThat(item.printedLargestU(item.ranges().get(0), PERCENT)).isEqualTo(printed);
        assertThat(item.printedMean(item.ranges().get(0), PERCENT).uncertainty())
                .isEqualTo(printed);
        assertThat(TextReport.of(results, false)).containsPattern(" " + Pattern.quote(printed) + "\\s");
    }

    @Test
    void ofTwoEqualReferencesTheFirstServesWhicheverReadsLower() {
        assertThat(Examples.points(
                        Examples.PLAIN, "reference a [Pa],reference b [Pa],uuc [Pa]", "10.0,10.1,10", "20.2,20.0,20"))
                .extracting(Point::pressure)
                .containsExactly(10.0, 20.2);
    }

    @Test
    void anIonGaugeWhoseEmissionWasSwitchedGetsNoEquationFromItsCollectorCurrent() {
        Results results = Examples.evaluate(
                Examples.PLAIN + "measurand: sensitivity",
                "reference [Pa],uuc [nA],emission [mA]",
                "1e-5,1,1",
                "3e-5,3,1",
                "1e-3,10,0.1",
                "3e-3,30,0.1");

        assertThat(results.results().get(0).fit()).isNull();
        results.results().get(0).points().forEach(point -> Examples.assertNear(point.value(), 0.1));
    }

    @Test
    void aRoomThatIsWarmerThanTheHeadGetsAWarning() {
        assertThat(Examples.evaluate(
                                Examples.PLAIN + "thermal: {head: 45 °C, calibration: 23 °C, use: 50 °C}",
                                "reference [Pa],uuc [Pa]",
                                "1,1")
                        .warnings())
                .anyMatch(warning -> warning.contains("above the head's"));
    }
}
