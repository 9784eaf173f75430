package org.vaclab.workers.steps.pumps;

import java.util.List;
import java.util.stream.Stream;
import org.vaclab.instruments.rig.RigException;
import org.vaclab.instruments.rig.Role;
import org.vaclab.uncertainty.input.Spelling;
import org.vaclab.workers.journal.Check;
import org.vaclab.workers.runtime.Job;
import org.vaclab.workers.runtime.Step;
import org.vaclab.workers.steps.context.Inputs;
import org.vaclab.workers.steps.context.Notebook;
import org.vaclab.workers.steps.context.Patience;
import org.vaclab.workers.steps.context.Round;
import org.vaclab.workers.steps.context.Verdicts;
import org.vaclab.workers.steps.context.Words;

/** Waits until no thermometer has changed by more than a limit over a time. */
final class HoldTemperature implements Step {
    @Override
    public void run(Job job) {
        Inputs inputs = new Inputs(job);
        List<Role> thermometers = inputs.roles("roles");
        double limit = inputs.kelvinDifference("change");
        double duration = inputs.seconds("duration");
        Verdicts verdicts = new Verdicts();
        if (thermometers.isEmpty()) {
            verdicts.add(new Check(
                    inputs.text("check"),
                    limit,
                    null,
                    "K",
                    false,
                    false,
                    "The rig has no thermometer " + Spelling.quote(inputs.text("roles"))
                            + ", so a steady temperature was not shown."));
            verdicts.record(job);
            return;
        }
        Patience patience = new Patience(job);
        double began = job.rigSeconds();
        Notebook notebook = new Notebook(job);
        List<Notebook.Sample> before;
        List<Notebook.Sample> after = thermometers.stream().map(notebook::read).toList();
        double change;
        do {
            before = after;
            job.rig().waitFor(duration);
            after = thermometers.stream().map(notebook::read).toList();
            change = 0;
            for (int i = 0; i < after.size(); i++) {
                change = Math.max(change, Math.abs(kelvin(after.get(i)) - kelvin(before.get(i))));
            }
        } while (change > limit && patience.usedSeconds() + duration <= patience.allowedSeconds());
        notebook.keep(Round.BAKE, Stream.concat(before.stream(), after.stream()).toList());
        job.requiredWait(job.rigSeconds() - began);
        verdicts.atMost(
                inputs.text("check"),
                change,
                limit,
                "K",
                "The temperature changed by " + Words.kelvins(change) + " in " + Words.time(duration) + "; "
                        + Words.kelvins(limit) + " is allowed.");
        verdicts.record(job);
    }

    private static double kelvin(Notebook.Sample sample) {
        return sample.si()
                .orElseThrow(() -> new RigException(sample.role() + " shows no temperature: " + sample.status() + "."));
    }
}
