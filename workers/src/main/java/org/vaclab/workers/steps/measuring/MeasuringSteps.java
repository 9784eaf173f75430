package org.vaclab.workers.steps.measuring;

import java.util.Map;
import org.vaclab.workers.runtime.Step;

/** The steps of this package. */
public final class MeasuringSteps {
    private MeasuringSteps() {}

    /** By topic. */
    public static Map<String, Step> all() {
        return Map.of(
                "wait-for-pressure", new WaitForPressure(),
                "wait-for-temperature", new WaitForTemperature(),
                "hold-pressure", new HoldPressure(),
                "measure-rise", new MeasureRise(),
                "read-pressure", new ReadPressure(),
                "read", new Read(),
                "read-point", new ReadPoint());
    }
}
