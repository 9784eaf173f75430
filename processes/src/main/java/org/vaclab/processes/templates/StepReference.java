package org.vaclab.processes.templates;

import org.vaclab.processes.catalogue.Catalogue;
import org.vaclab.processes.catalogue.Input;
import org.vaclab.processes.catalogue.StepType;
import org.vaclab.uncertainty.input.Spelling;
import org.vaclab.uncertainty.units.Unit;

/** The catalogue as the manual's reference page. */
public final class StepReference {
    private StepReference() {}

    /** The content of {@code docs/steps.md}. */
    public static String markdown(Catalogue catalogue) {
        StringBuilder page = new StringBuilder("""
                # Steps

                Every step that a diagram can use. `vaclab steps` prints this page from the step catalogue, and
                `vaclab steps --templates` prints the same steps as element templates for Camunda Modeler.

                An input is text: a value, or an expression such as `${target}`. A quantity takes any unit of its kind. A step
                that runs on the rig takes the rig for its run, until `release-rig` or the run's end.
                """);
        String subject = "";
        for (StepType step : catalogue.all()) {
            if (!step.subject().equals(subject)) {
                subject = step.subject();
                page.append("\n## ").append(subject).append('\n');
            }
            describe(step, page);
        }
        return page.toString();
    }

    /** What an input takes, in a few words. */
    public static String takes(Input input) {
        return switch (input.kind()) {
            case ROLE -> "a role";
            case ROLES -> "roles or groups, with commas";
            case QUANTITY ->
                input.unit()
                        .map(unit -> unit.dimension() + (unit.equals(Unit.ONE) ? "" : ", as in " + unit.symbol()))
                        .orElseThrow();
            case COUNT -> "a whole number";
            case CHOICE -> String.join(", ", input.choices());
            case TEXT -> "text";
            case FLAG -> "true, false";
        };
    }

    private static void describe(StepType step, StringBuilder page) {
        page.append("\n### ")
                .append(step.title())
                .append(": `")
                .append(step.topic())
                .append("`\n\n");
        page.append(step.help()).append(step.place() == StepType.Place.RIG ? " It runs on the rig.\n" : "\n");
        if (!step.inputs().isEmpty()) {
            page.append("\n| Input | Takes | Default | Meaning |\n|---|---|---|---|\n");
        }
        for (Input input : step.inputs()) {
            String otherwise =
                    input.defaultValue().map(value -> "`" + value + "`").orElse(input.required() ? "required" : "none");
            row(page, input.label() + ", `" + input.name() + "`", takes(input), otherwise, input.help());
        }
        if (!step.outputs().isEmpty()) {
            page.append("\n| Sets | Kind | Meaning |\n|---|---|---|\n");
        }
        step.outputs()
                .forEach(output -> row(page, "`" + output.name() + "`", Spelling.kebab(output.kind()), output.help()));
    }

    private static void row(StringBuilder page, String... cells) {
        for (String cell : cells) {
            page.append("| ")
                    .append(cell.replace("|", "\\|").replace('\n', ' '))
                    .append(' ');
        }
        page.append("|\n");
    }
}
