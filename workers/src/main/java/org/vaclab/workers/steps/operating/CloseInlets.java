package org.vaclab.workers.steps.operating;

import java.util.Comparator;
import org.vaclab.instruments.rig.Role;
import org.vaclab.workers.runtime.Job;
import org.vaclab.workers.runtime.Step;

/** Flow controllers go first, so that no gas is left trapped between one and its valve. */
final class CloseInlets implements Step {
    @Override
    public void run(Job job) {
        job.rigFile().roles().stream()
                .filter(Role::admitsGas)
                .sorted(Comparator.comparing(role -> role.kind() != Role.Kind.FLOW))
                .forEach(inlet -> job.rig().set(inlet, inlet.shut().orElseThrow()));
    }
}
