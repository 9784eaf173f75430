package org.vaclab.uncertainty.evaluation;

/** The methods that a set-up may name. */
enum Method {
    COMPARISON("Direct comparison with a reference gauge (ISO 3567, ISO 27893)", GaugeCalibration.byComparison());

    final String title;

    @SuppressWarnings("ImmutableEnumChecker") // No procedure has state.
    private final Procedure procedure;

    Method(String title, Procedure procedure) {
        this.title = title;
        this.procedure = procedure;
    }

    Procedure procedure() {
        return procedure;
    }
}
