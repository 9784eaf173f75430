package org.vaclab.workers.steps.reporting;

import java.util.ArrayList;
import java.util.List;
import org.vaclab.uncertainty.units.Quantity;
import org.vaclab.workers.journal.Entries;
import org.vaclab.workers.journal.Entry;
import org.vaclab.workers.journal.Event;
import org.vaclab.workers.journal.StepDone;
import org.vaclab.workers.protocol.Protocol;
import org.vaclab.workers.steps.context.Words;

/** The waits of a diagram, such as a bake or a warm-up, that ran on while the rig stood in its safe state. */
final class CutWaits {
    private CutWaits() {}

    private record Span(double from, double to) {}

    /** One sentence for each. It goes by the rig's time, because a worker that was cut off reports late. */
    static List<String> in(Entries journal) {
        List<Span> safe = safeSpans(journal);
        List<String> sentences = new ArrayList<>();
        for (Entry entry : journal.all()) {
            if (entry.fact() instanceof StepDone step && step.topic().equals("timer")) {
                double duration = Quantity.parse(step.inputs().getOrDefault("duration", "0 s"))
                        .si();
                double end = entry.rigSeconds();
                double lost = safe.stream()
                        .mapToDouble(
                                span -> Math.max(0, Math.min(span.to(), end) - Math.max(span.from(), end - duration)))
                        .sum();
                if (lost > 0) {
                    sentences.add("The wait “" + step.name() + "” of " + Words.time(duration)
                            + " was interrupted: the rig stood in its safe state for " + Words.time(lost) + " of it.");
                }
            }
        }
        return sentences;
    }

    /** Only a safe state that the run was restored from counts; the one at its end is no interruption. */
    private static List<Span> safeSpans(Entries journal) {
        List<Span> spans = new ArrayList<>();
        Double since = null;
        for (Entry entry : journal.all()) {
            if (entry.fact() instanceof StepDone step && step.topic().equals(Protocol.RELEASE_RIG)) {
                since = null;
            } else if (entry.fact() instanceof Event event) {
                if (event.type() == Event.Type.SAFE_STATE && since == null) {
                    since = entry.rigSeconds();
                } else if (event.type() == Event.Type.RESTORED && since != null) {
                    spans.add(new Span(since, entry.rigSeconds()));
                    since = null;
                }
            }
        }
        return spans;
    }
}
