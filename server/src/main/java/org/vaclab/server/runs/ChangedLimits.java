package org.vaclab.server.runs;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.camunda.bpm.model.bpmn.instance.CatchEvent;
import org.camunda.bpm.model.bpmn.instance.FlowNode;
import org.camunda.bpm.model.bpmn.instance.ServiceTask;
import org.camunda.bpm.model.bpmn.instance.TimerEventDefinition;
import org.camunda.bpm.model.bpmn.instance.camunda.CamundaInputOutput;
import org.vaclab.processes.catalogue.Catalogue;
import org.vaclab.processes.catalogue.Input;
import org.vaclab.processes.catalogue.StepType;
import org.vaclab.server.procedures.Release;
import org.vaclab.uncertainty.input.InputException;
import org.vaclab.uncertainty.input.Spelling;
import org.vaclab.uncertainty.units.Dimension;
import org.vaclab.uncertainty.units.Quantity;
import org.vaclab.workers.orders.Order;

/** The limits that an order sets in place of its procedure's. */
public final class ChangedLimits {
    /** The name under which an order changes a timer. */
    static final String DURATION = "duration";

    private ChangedLimits() {}

    /**
     * One sentence for each change, for the certificate.
     *
     * @throws InputException if the procedure has no such limit, or the value does not fit it
     */
    public static List<String> describe(Order order, Release release) {
        Map<String, FlowNode> elements = new TreeMap<>();
        for (String diagram : release.diagramsOf(order.procedure())) {
            release.model(diagram).getModelElementsByType(FlowNode.class).stream()
                    .filter(node -> node instanceof ServiceTask || timerOf(node).isPresent())
                    .forEach(node -> elements.put(node.getId(), node));
        }
        List<String> sentences = new ArrayList<>();
        order.limits().forEach((id, changes) -> {
            FlowNode element = elements.get(id);
            if (element == null) {
                throw new InputException("limits: " + order.procedure() + " has no step or timer " + Spelling.quote(id)
                        + "; " + Spelling.suggest(id, elements.keySet()));
            }
            changes.forEach((name, value) -> {
                try {
                    sentences.add(describe(element, name, value));
                } catch (InputException e) {
                    throw new InputException("limits." + id + "." + name + ": " + e.getMessage(), e);
                }
            });
        });
        return sentences;
    }

    /** A timer's duration as its diagram gives it, if the element is a timer. */
    static Optional<String> timerOf(FlowNode node) {
        if (!(node instanceof CatchEvent event)) {
            return Optional.empty();
        }
        return event.getEventDefinitions().stream()
                .filter(TimerEventDefinition.class::isInstance)
                .map(definition -> ((TimerEventDefinition) definition).getTimeDuration())
                .filter(Objects::nonNull)
                .map(duration -> duration.getTextContent().strip())
                .findFirst();
    }

    /** A duration written as a quantity, {@code 8 min}, or as ISO 8601 does, {@code PT8M}. */
    static double seconds(String duration) {
        double seconds;
        try {
            seconds = duration.startsWith("P")
                    ? Duration.parse(duration).toMillis() / 1000.0
                    : Quantity.parse(duration).si(Dimension.TIME);
        } catch (DateTimeParseException e) {
            throw new InputException(
                    Spelling.quote(duration) + " is not a duration in days, hours, minutes and seconds, such as PT8M",
                    e);
        }
        if (seconds < 0) {
            throw new InputException(Spelling.quote(duration) + " is negative; give a time from 0 up");
        }
        return seconds;
    }

    private static String describe(FlowNode element, String name, String value) {
        String label = DURATION;
        String before;
        if (element instanceof ServiceTask step) {
            StepType type = Catalogue.shipped().find(step.getCamundaTopic()).orElseThrow();
            Map<String, Input> limits = new TreeMap<>();
            type.inputs().stream()
                    .filter(input -> input.kind() == Input.Kind.QUANTITY || input.kind() == Input.Kind.COUNT)
                    .forEach(input -> limits.put(input.name(), input));
            Input input = limits.get(name);
            if (input == null) {
                throw new InputException("the step has no such limit; " + Spelling.suggest(name, limits.keySet()));
            }
            input.check(value);
            label = input.label();
            before = type.withDefaults(inputsOf(step)).getOrDefault(name, "none");
        } else if (name.equals(DURATION)) {
            seconds(value);
            before = timerOf(element).orElseThrow();
        } else {
            throw new InputException("a timer has only a duration");
        }
        String place =
                Objects.requireNonNullElse(element.getName(), element.getId()).replaceAll("\\s+", " ");
        return "The order changed “" + place + "”: " + label + " " + value + " instead of "
                + (before.contains("${") ? "the value that the run would work out" : before) + ".";
    }

    private static Map<String, String> inputsOf(ServiceTask step) {
        Map<String, String> inputs = new HashMap<>();
        if (step.getExtensionElements() != null) {
            step.getExtensionElements().getChildElementsByType(CamundaInputOutput.class).stream()
                    .flatMap(mapping -> mapping.getCamundaInputParameters().stream())
                    .forEach(input -> inputs.put(input.getCamundaName(), input.getTextContent()));
        }
        return inputs;
    }
}
