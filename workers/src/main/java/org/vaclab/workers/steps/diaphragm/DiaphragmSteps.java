package org.vaclab.workers.steps.diaphragm;

import java.util.Map;
import org.vaclab.workers.runtime.Step;

/** The steps of this package. */
public final class DiaphragmSteps {
    private DiaphragmSteps() {}

    /** By topic. */
    public static Map<String, Step> all() {
        return Map.of("check-diaphragm-gauges", new CheckDiaphragmGauges(), "check-zeros", new CheckZeros());
    }
}
