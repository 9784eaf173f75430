package org.vaclab.server.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.vaclab.processes.catalogue.Catalogue;
import org.vaclab.processes.templates.ElementTemplates;
import org.vaclab.processes.templates.StepReference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code vaclab steps}. */
@Command(name = "steps", description = "Prints every step that a diagram can use.")
final class StepsCommand implements Callable<Integer> {
    @Option(names = "--templates", description = "Print them as element templates for Camunda Modeler.")
    private boolean templates;

    @Spec
    private @Nullable CommandSpec command;

    @Override
    public Integer call() {
        Catalogue catalogue = Catalogue.shipped();
        Objects.requireNonNull(command)
                .commandLine()
                .getOut()
                .print(templates ? ElementTemplates.json(catalogue) : StepReference.markdown(catalogue));
        return Vaclab.DONE;
    }
}
