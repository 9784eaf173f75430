package org.vaclab.processes.catalogue;

import java.nio.charset.StandardCharsets;
import java.util.Map;

/** A catalogue that stays as it is when the shipped one grows. */
public final class TwoSteps {
    public static final Catalogue CATALOGUE = new Catalogue(Map.of("test.yaml", """
            subject: Test
            steps:
              pump-down:
                title: Pump down
                place: rig
                help: Pumps.
                inputs:
                  limit: {label: Limit, kind: quantity, unit: Pa, help: Where to stop.}
                  gauge: {label: Gauge, kind: role, default: reference, help: What to watch.}
                  advisory: {label: Advisory, kind: flag, default: "false", help: Whether a miss only warns.}
                outputs:
                  passed: {kind: flag, help: Whether it got there.}
                  reached: {kind: quantity, help: The pressure.}
                  count: {kind: count, help: The readings.}
              rest:
                title: Rest
                place: office
                help: Does nothing.
            """.getBytes(StandardCharsets.UTF_8)));

    private TwoSteps() {}
}
