package org.vaclab.workers.steps;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaclab.workers.runtime.Step;
import org.vaclab.workers.steps.checking.CheckingSteps;
import org.vaclab.workers.steps.diaphragm.DiaphragmSteps;
import org.vaclab.workers.steps.measuring.MeasuringSteps;
import org.vaclab.workers.steps.mercury.MercurySteps;
import org.vaclab.workers.steps.operating.OperatingSteps;
import org.vaclab.workers.steps.planning.PlanningSteps;
import org.vaclab.workers.steps.primary.PrimarySteps;
import org.vaclab.workers.steps.pumps.PumpSteps;
import org.vaclab.workers.steps.reporting.ReportingSteps;

/** Every step that a worker can carry out. */
public final class Steps {
    private Steps() {}

    /** The steps by topic. */
    public static Map<String, Step> all() {
        return Stream.of(
                        PlanningSteps.all(),
                        OperatingSteps.all(),
                        MeasuringSteps.all(),
                        CheckingSteps.all(),
                        MercurySteps.all(),
                        DiaphragmSteps.all(),
                        PumpSteps.all(),
                        PrimarySteps.all(),
                        ReportingSteps.all())
                .flatMap(steps -> steps.entrySet().stream())
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
