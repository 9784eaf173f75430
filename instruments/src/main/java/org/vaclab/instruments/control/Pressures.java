package org.vaclab.instruments.control;

import java.util.Comparator;
import java.util.List;
import org.vaclab.instruments.devices.Reading;
import org.vaclab.instruments.rig.Rig;
import org.vaclab.instruments.rig.Role;
import org.vaclab.uncertainty.input.InputException;

/** One pressure from several gauges with different ranges. */
public final class Pressures {
    private Pressures() {}

    /** A reading, and the gauge that gave it. */
    public record Shown(Role gauge, Reading reading) {}

    /**
     * Reads the gauges from the lowest full scale up, until one has a value within its full scale. Failing that, a value
     * beyond one will do, and failing that a status. Gauges that the rig reads go before those that a person must.
     *
     * @throws RigException if a gauge that was needed does not answer
     */
    public static Shown best(Rig rig, List<Role> gauges) {
        List<Role> ordered = gauges.stream()
                .filter(Role::showsPressure)
                .sorted(Comparator.comparing(Role::isManual)
                        .thenComparingDouble(role -> role.gauge().fullScalePascals()))
                .toList();
        Shown fallback = null;
        for (Role gauge : ordered) {
            Shown shown = new Shown(gauge, rig.read(gauge));
            if (shown.reading instanceof Reading.Value value
                    && value.si() <= gauge.gauge().fullScalePascals()) {
                return shown;
            }
            fallback = fallback == null || worth(shown) > worth(fallback) ? shown : fallback;
        }
        if (fallback == null) {
            throw new InputException("a gauge that shows a pressure is needed, but there is none among " + gauges);
        }
        return fallback;
    }

    private static int worth(Shown shown) {
        if (shown.reading instanceof Reading.NoValue none) {
            return switch (none.status()) {
                case UNDERRANGE -> 2;
                case OVERRANGE -> 1;
                case OFF, FAULT -> 0;
            };
        }
        return 3;
    }
}
