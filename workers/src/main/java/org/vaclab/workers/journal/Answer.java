package org.vaclab.workers.journal;

import java.util.Map;

/**
 * What a person submitted in a form.
 *
 * @param task the task's name
 * @param about the task's input parameters, such as the gauge that it concerns
 * @param typed each field as it was typed, by key
 * @param si the fields that hold a quantity, in SI units
 */
public record Answer(
        String task, String form, Map<String, String> about, Map<String, String> typed, Map<String, Double> si)
        implements Fact {}
