package org.vaclab.uncertainty.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaclab.uncertainty.results.BudgetLine;
import org.vaclab.uncertainty.results.Item;
import org.vaclab.uncertainty.results.Point;
import org.vaclab.uncertainty.results.Results;

/** Readings with answers that were computed independently of this code. */
class CasesTest {
    static final Path CASES = Path.of("src/test/resources/cases");

    static Stream<String> cases() throws IOException {
        try (Stream<Path> folders = Files.list(CASES)) {
            return folders
                    .filter(Files::isDirectory)
                    .map(folder -> folder.getFileName().toString())
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    static Setup setup(String name) {
        return Setup.read(CASES.resolve(name).resolve("setup.yaml"));
    }

    static Readings readings(String name) {
        return Readings.read(CASES.resolve(name).resolve("readings.csv"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheExpectedAnswer(String name) throws IOException {
        Results results = Evaluation.evaluate(setup(name), readings(name));
        ObjectMapper json = new ObjectMapper();
        assertMatches(
                json.readTree(CASES.resolve(name).resolve("expected.json").toFile()),
                json.readTree(results.toJson()),
                name,
                "");
        assertThat(Results.fromJson(results.toJson())).isEqualTo(results);
        for (Item item : results.results()) {
            for (Point point : item.points()) {
                assertThat(point.budget().stream()
                                .mapToDouble(BudgetLine::index)
                                .sum())
                        .isCloseTo(100, within(1e-9));
                assertThat(point.outsideLimits()).isFalse();
            }
        }
    }

    private static void assertMatches(JsonNode expected, JsonNode actual, String place, String key) {
        if (expected.isArray()) {
            assertThat(actual.size()).as(place).isEqualTo(expected.size());
            for (int i = 0; i < expected.size(); i++) {
                assertMatches(expected.get(i), actual.get(i), place + "[" + i + "]", key);
            }
        } else if (expected.isObject()) {
            expected.properties()
                    .forEach(field -> assertMatches(
                            field.getValue(),
                            actual.path(field.getKey()),
                            place + "." + field.getKey(),
                            field.getKey()));
        } else if (expected.isNumber()) {
            double relative = Set.of("u", "U", "conformance").contains(key) ? 1e-4 : 1e-8;
            assertThat(actual.isNumber()).as(place).isTrue();
            assertThat(actual.asDouble())
                    .as(place)
                    .isCloseTo(expected.asDouble(), within(relative * Math.abs(expected.asDouble()) + 1e-15));
        } else {
            assertThat(actual).as(place).isEqualTo(expected);
        }
    }
}
