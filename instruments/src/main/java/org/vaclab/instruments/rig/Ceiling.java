package org.vaclab.instruments.rig;

import java.util.Collection;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.vaclab.instruments.devices.Reading;

/** The highest pressure that a set of gauges leaves possible. */
final class Ceiling {
    private Ceiling() {}

    /**
     * The highest reading within range counts. A gauge below its range vouches only for the start of that range, and
     * one above its range for nothing.
     *
     * @return empty if no gauge can be read; infinite if all that can are over their range
     */
    static OptionalDouble of(Collection<Role> gauges, Panel panel) {
        double measured = 0;
        double below = Double.POSITIVE_INFINITY;
        double above = 0;
        boolean readable = false;
        for (Role role : gauges) {
            Reading reading =
                    panel.isShielded(role) ? null : panel.reading(role).orElse(null);
            Gauge gauge = role.gauge();
            if (reading instanceof Reading.Value value && value.si() >= gauge.fromPascals()) {
                measured = Math.max(measured, value.si());
            } else if (reading instanceof Reading.Value || has(reading, Reading.Status.UNDERRANGE)) {
                below = Math.min(below, gauge.fromPascals());
            } else if (has(reading, Reading.Status.OVERRANGE)) {
                above = Math.max(above, Math.nextUp(gauge.fullScalePascals()));
            } else {
                continue;
            }
            readable = true;
        }
        return readable ? OptionalDouble.of(Math.max(above, measured > 0 ? measured : below)) : OptionalDouble.empty();
    }

    private static boolean has(@Nullable Reading reading, Reading.Status status) {
        return reading instanceof Reading.NoValue none && none.status() == status;
    }
}
