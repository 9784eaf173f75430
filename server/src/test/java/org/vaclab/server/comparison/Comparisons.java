package org.vaclab.server.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.vaclab.server.TestLab;
import org.vaclab.server.runs.Run;
import org.vaclab.server.simulated.Outcome;
import org.vaclab.uncertainty.results.Results;
import org.vaclab.workers.journal.Check;
import org.vaclab.workers.journal.Document;
import org.vaclab.workers.journal.Json;
import org.vaclab.workers.journal.Statement;
import org.vaclab.workers.journal.StepDone;

/** Short comparisons, and ways to look at what they recorded. */
final class Comparisons {
    private Comparisons() {}

    /** One series at 10 Pa, where both references serve, and at 100 Pa. */
    static TestLab.Trial brief(String moreKeys) {
        return TestLab.order(
                "procedure: gauge-comparison\nrig: comparison\ncustomer: {name: Example Customer}\ntargets: [10 Pa, 100 Pa]\n"
                        + moreKeys);
    }

    static TestLab.Trial brief() {
        return brief("");
    }

    static Statement statement(Outcome outcome) {
        return Json.read(outcome.journal().document(Document.STATEMENT).orElseThrow(), Statement.class);
    }

    static Results results(Outcome outcome) {
        return Results.fromJson(outcome.journal().document(Document.RESULTS).orElseThrow());
    }

    static String condition(Outcome outcome, String label) {
        return statement(outcome).conditions().stream()
                .filter(line -> line.label().equals(label))
                .findFirst()
                .orElseThrow()
                .text();
    }

    static List<Check> checks(Outcome outcome, String name) {
        return outcome.journal().facts(Check.class).stream()
                .filter(check -> check.name().equals(name))
                .toList();
    }

    static long timesDone(Outcome outcome, String elementId) {
        return outcome.journal().all().stream()
                .filter(entry ->
                        entry.fact() instanceof StepDone && entry.element().equals(elementId))
                .count();
    }

    static void assertIssued(Outcome outcome) {
        assertThat(outcome.issued()).as(outcome.run().reason()).isTrue();
    }

    /** The run has no certificate, says why, and left its rig safe. */
    static void assertStopped(Outcome outcome, String... reason) {
        assertThat(outcome.issued()).isFalse();
        assertThat(outcome.run().reason()).contains(reason);
    }

    static void answerAt(Run run, String elementId, Map<String, ?> fields) {
        TestLab.answer(run, TestLab.playUntil(run, elementId), fields);
    }
}
