package org.vaclab.workers.steps.checking;

import java.util.Map;
import org.vaclab.workers.runtime.Step;

/** The steps of this package. */
public final class CheckingSteps {
    private CheckingSteps() {}

    /** By topic. */
    public static Map<String, Step> all() {
        return Map.of(
                "check-limit", new CheckLimit(),
                "check-references", new CheckReferences(),
                "check-equipment", new CheckEquipment(),
                "check-temperatures", new CheckTemperatures());
    }
}
