package org.vaclab.workers.steps.reporting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vaclab.workers.journal.Entries;
import org.vaclab.workers.journal.Entry;
import org.vaclab.workers.journal.StepDone;
import org.vaclab.workers.steps.context.DiagramWait;
import org.vaclab.workers.steps.context.Words;
import org.vaclab.workers.steps.operating.MakeUpWait;

/** The waits of a diagram, such as a bake or a warm-up, that ran on while the rig stood in its safe state. */
final class CutWaits {
    private CutWaits() {}

    /** One sentence for each. One that was made up is still listed, since a chamber cools while its heater is off. */
    static List<String> in(Entries journal) {
        List<String> sentences = new ArrayList<>();
        for (DiagramWait wait : DiagramWait.in(journal)) {
            Optional<Entry> madeUp = journal.after(wait.entry().number()).all().stream()
                    .filter(entry -> entry.fact() instanceof StepDone step
                            && (step.topic().equals("timer") || step.topic().equals(MakeUpWait.TOPIC)))
                    .findFirst()
                    .filter(entry -> ((StepDone) entry.fact()).topic().equals(MakeUpWait.TOPIC));
            double lost = wait.lostUntil(madeUp.orElse(wait.entry()).rigSeconds());
            if (lost > 0) {
                sentences.add("The wait “" + wait.name() + "” of " + Words.time(wait.duration())
                        + " was interrupted: the rig stood in its safe state for " + Words.time(lost)
                        + (madeUp.isPresent() ? ". That time was made up." : ", and that time was not made up."));
            }
        }
        return sentences;
    }
}
