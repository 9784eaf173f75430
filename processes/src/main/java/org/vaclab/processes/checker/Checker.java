package org.vaclab.processes.checker;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.vaclab.processes.catalogue.Catalogue;
import org.vaclab.processes.model.DecisionTable;
import org.vaclab.processes.model.Diagram;
import org.vaclab.processes.model.FormSource;
import org.vaclab.processes.model.Library;
import org.vaclab.processes.model.Source;

/** The procedure checker. Nothing is deployed that it has not passed. */
public final class Checker {
    private final Catalogue catalogue;

    public Checker(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** Every problem in a set of files, by file and line. */
    public List<Problem> check(Library library) {
        return check(library, library.all());
    }

    /** The problems in some files of a set, and in the procedures that use them. */
    public List<Problem> check(Library library, Collection<? extends Source> changed) {
        Set<String> names = changed.stream().map(Source::name).collect(Collectors.toSet());
        Problems problems = new Problems();
        for (Source file : changed) {
            if (file instanceof Diagram diagram) {
                AllowList.check(diagram, diagram.root(), problems);
            } else if (file instanceof DecisionTable table) {
                AllowList.check(table, table.root(), problems);
                Cells.check(table, problems);
            } else if (file instanceof FormSource form) {
                FormFields.check(form, problems);
            }
        }
        Activities activities = new Activities(library, catalogue, problems);
        Paths paths = new Paths(library, catalogue, problems);
        Operands operands = new Operands(library, catalogue, problems);
        WrittenValues values = new WrittenValues(library, catalogue, problems);
        DataFlow flow = new DataFlow(library, catalogue, problems);
        for (Diagram diagram : library.all(Diagram.class)) {
            if (library.partsOf(diagram).stream().anyMatch(part -> names.contains(part.name()))) {
                activities.check(diagram);
                paths.check(diagram);
                operands.check(diagram);
                values.check(diagram);
                flow.check(diagram);
            }
        }
        // The schema's complaints are hard to read, and mostly repeat one that has been made.
        changed.stream().filter(file -> !problems.errorsIn(file)).forEach(file -> Schemas.check(file, problems));
        return problems.sorted();
    }

    /** The roles that a diagram, or one that it calls, names and a rig lacks. */
    public List<Problem> checkRoles(Library library, Diagram diagram, RigRoles rig) {
        Problems problems = new Problems();
        rig.check(library, diagram, catalogue, problems);
        return problems.sorted();
    }
}
