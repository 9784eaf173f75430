package org.vaclab.uncertainty.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaclab.uncertainty.input.InputException;

class UnitsTest {
    private static final List<String> PRESSURES = List.of("Pa", "hPa", "mbar", "Torr", "mTorr", "bar", "psi", "mmHg");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      1.2e-3          | 0.0012
      1,2E-3 mbar     | 0.12
      8.0×10⁻² mBar   | 8
      760 TORR        | 101325
      760000 micron   | 101325
      2 мбар          | 200
      ۱۲٫۵ Па         | 12.5
      ١٢ hPa          | 1200
      １２．５ Ｐａ   | 12.5
      −0.5 Pa         | -0.5
      101 325 Pa      | 101325
      23 °C           | 296.15
      36 m³/h         | 0.01
      1 mbar·L/s      | 0.1
      60 sccm         | 0.101325
      2.5 %           | 0.025
      """)
    void readsWhatPeopleType(String text, double si) {
        assertThat(Quantity.parse(text).si()).isCloseTo(si, within(1e-14 * Math.abs(si)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      1,234    | may mean 1.234 or 1234
      1 mpa    | may mean mPa or MPa
      1.2.3    | not a number
      1e999    | too large
      NaN      | not a number
      3 mbarr  | did you mean "mbar"
      """)
    void refusesWhatIsInDoubt(String text, String message) {
        assertThatThrownBy(() -> Quantity.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aValueOnALimitStaysOnItInAnyUnit() {
        assertThat(Quantity.parse("0.57 mbar").si()).isEqualTo(57);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      0.020643 | 0.0079994 | 0.0206 ± 0.0080
      1.23456  | 0.0996    | 1.23 ± 0.10
      -0.145   | 0.12      | −0.15 ± 0.12
      -0.001   | 0.5       | 0.00 ± 0.50
      526595.7 | 82138     | 5.27 × 10⁵ ± 0.82 × 10⁵
      """)
    void roundsAsACertificateDoes(double value, double expandedU, String printed) {
        assertThat(Printing.round(value, expandedU)).hasToString(printed);
    }

    @Property(tries = 300, seed = "1")
    void aQuantityReadsBackFromItsTextAndFromAnyUnit(
            @ForAll int digits,
            @ForAll @IntRange(min = -20, max = 5) int power,
            @ForAll @IntRange(max = 63) int units) {
        Quantity quantity =
                new Quantity(Double.parseDouble(digits + "e" + power), Unit.parse(PRESSURES.get(units / 8)));
        Unit other = Unit.parse(PRESSURES.get(units % 8));
        assertThat(Quantity.parse(quantity.toString())).isEqualTo(quantity);
        assertThat(new Quantity(quantity.in(other), other).si())
                .isCloseTo(quantity.si(), within(1e-14 * Math.abs(quantity.si())));
    }

    @Property(tries = 300, seed = "2")
    void everyNotationGivesTheSameNumber(
            @ForAll @IntRange(min = 1000, max = 9999) int digits,
            @ForAll @IntRange(min = -12, max = 6) int power,
            @ForAll @IntRange(max = 3) int script) {
        String mantissa = digits / 1000 + "." + String.valueOf(digits).substring(1);
        double expected = Double.parseDouble(mantissa + "e" + power);
        int zero = "0۰٠０".charAt(script);
        for (String text : List.of(
                mantissa + "E" + power,
                mantissa.replace('.', ',') + "e" + power,
                mantissa + " × " + Printing.powerOfTen(power))) {
            StringBuilder written = new StringBuilder();
            text.chars().forEach(c -> written.appendCodePoint(c >= '0' && c <= '9' ? zero + c - '0' : c));
            assertThat(Quantity.parse(written.toString()).value()).isEqualTo(expected);
        }
    }

    @Property(tries = 1000, seed = "3")
    void anyTextIsAFiniteNumberOrAClearRefusal(
            @ForAll
                    @StringLength(max = 9)
                    @Chars({'0', '1', '9', '.', ',', 'e', '-', ' ', '×', '^', '/', '(', 'm', '%', '²'})
                    String text) {
        Throwable refusal =
                catchThrowable(() -> assertThat(Quantity.parse(text).si()).isFinite());
        assertThat(refusal == null || refusal instanceof InputException)
                .as("%s gave %s", text, refusal)
                .isTrue();
    }

    @Property(tries = 300, seed = "4")
    void roundingKeepsTwoDigitsOfUAndMovesNothingByMoreThanHalfTheLast(
            @ForAll int number,
            @ForAll @IntRange(min = 1, max = 99_999) int size,
            @ForAll @IntRange(min = -14, max = 3) int power) {
        double value = Double.parseDouble(number + "e" + power);
        double expandedU = Double.parseDouble(size + "e" + power);
        BigDecimal u = Printing.roundedUncertainty(expandedU);
        BigDecimal rounded = Printing.roundedValue(value, expandedU);
        double half = u.ulp().doubleValue() * 0.5001;
        assertThat(u.precision()).isEqualTo(2);
        assertThat(rounded.scale()).isEqualTo(u.scale());
        assertThat(u.doubleValue()).isCloseTo(expandedU, within(half));
        assertThat(Quantity.parse(Printing.round(value, expandedU).value()).value())
                .isEqualTo(rounded.doubleValue())
                .isCloseTo(value, within(half));
    }
}
