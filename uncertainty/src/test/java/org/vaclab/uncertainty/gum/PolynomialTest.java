package org.vaclab.uncertainty.gum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PolynomialTest {
    /** At x = −1, 0, 1 with u = 0.3 each, u(a) = 0.3/√3 and u(b) = 0.3/√2, however far the points scatter. */
    @Test
    void knownUncertaintiesAloneSetThoseOfTheLine() {
        Polynomial line =
                Polynomial.fitKnown(new double[] {-1, 0, 1}, new double[] {1, 8, 3}, new double[] {0.3, 0.3, 0.3}, 1);

        assertThat(line.at(2).value()).isCloseTo(6, within(1e-12));
        assertThat(line.at(2).u()).isCloseTo(0.3 * Math.sqrt(1.0 / 3 + 4.0 / 2), within(1e-12));
    }
}
