package org.vaclab.uncertainty.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
    private static String savedIn(String charset, String yaml) {
        return TextFile.yaml(yaml.getBytes(Charset.forName(charset)), "order.yaml");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      windows-1252 | temperature: 23 °C
      windows-1252 | resolution: 0.1 µbar
      windows-1252 | tolerance: ± 1 % + 2×10^-3 mbar·L/s
      windows-1252 | note: baked at 120 °C – 229 cm³
      windows-1252 | gas: N2 # geprüft
      windows-1251 | zero: 0,1 мм рт. ст.
      GBK          | temperature: 23 ℃
      x-windows-949 | temperature: 23 °C
      Big5         | temperature: 23 ℃
      UTF-16       | name: Prüflabor
      """)
    void unitsAndCommentsNeedNoUnicode(String charset, String yaml) {
        assertThat(savedIn(charset, yaml)).isEqualTo(yaml);
    }

    @Test
    void anAccentJoinsItsLetter() {
        assertThat(Node.parse("name: Pru\u0308flabor", "order.yaml").get("name").text())
                .isEqualTo("Prüflabor");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      windows-1252 | name: Prüflabor
      windows-1250 | name: Szkło
      windows-1251 | names: [Лаборатория]
      x-MacRoman   | name: Compañia
      GBK          | 实验室: 1
      EUC-KR       | name: "No. #3 실험실"
      """)
    void aNameIsNeverReadInAGuessedCodePage(String charset, String yaml) {
        assertThatThrownBy(() -> savedIn(charset, "gas: N2\n" + yaml))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("order.yaml line 2", "save it as UTF-8");
    }
}
