package org.vaclab.processes.checker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.vaclab.processes.catalogue.Catalogue;
import org.vaclab.processes.catalogue.Input;
import org.vaclab.processes.catalogue.StepType;
import org.vaclab.processes.model.Diagram;
import org.vaclab.processes.model.DiagramNode;
import org.vaclab.processes.model.Library;
import org.vaclab.uncertainty.input.Spelling;

/**
 * What a rig offers to steps.
 *
 * @param roles the name of each of its roles
 * @param groups the names that stand for any number of roles
 */
public record RigRoles(String rig, Set<String> roles, Set<String> groups) {
    /** A role that only some runs need is a warning, since the rig may never take that branch. */
    void check(Library library, Diagram procedure, Catalogue catalogue, Problems problems) {
        check(library, procedure, true, catalogue, problems, new HashSet<>());
    }

    private void check(
            Library library,
            Diagram diagram,
            boolean needed,
            Catalogue catalogue,
            Problems problems,
            Set<String> seen) {
        if (!seen.add(diagram.key() + needed)) {
            return;
        }
        for (DiagramNode node : diagram.nodes()) {
            Optional<Diagram> called = library.usedBy(node, Diagram.class);
            List<String> lacking = catalogue
                    .find(node.topic())
                    .map(step -> lacking(node, step))
                    .orElse(List.of());
            if (called.isEmpty() && lacking.isEmpty()) {
                continue;
            }
            boolean always = needed && unavoidable(node);
            called.ifPresent(phase -> check(library, phase, always, catalogue, problems, seen));
            for (String role : lacking) {
                problems.add(
                        always ? Problem.Severity.ERROR : Problem.Severity.WARNING,
                        diagram,
                        node.tag(),
                        "the rig " + rig + " has no role " + Spelling.quote(role)
                                + (always ? "" : ", which some runs need") + "; "
                                + Spelling.suggest(role, new TreeSet<>(roles)));
            }
        }
    }

    /** Whether there is an end that no run gets to without the node, among those that lie furthest from the start. */
    private static boolean unavoidable(DiagramNode node) {
        Diagram diagram = node.diagram();
        return diagram.reachable(other -> false).stream()
                .filter(end -> end.endsDiagram() && !end.isEvent("error"))
                .reduce((nearer, further) -> further)
                .filter(end -> !diagram.reachable(node::equals).contains(end))
                .isPresent();
    }

    private List<String> lacking(DiagramNode node, StepType step) {
        List<String> lacking = new ArrayList<>();
        step.withDefaults(node.settings()).forEach((name, value) -> {
            Input.Kind kind = step.input(name).map(Input::kind).orElse(Input.Kind.TEXT);
            if ((kind == Input.Kind.ROLE || kind == Input.Kind.ROLES) && !Expression.occursIn(value)) {
                Arrays.stream(value.split(",", -1))
                        .map(String::strip)
                        .filter(role -> !roles.contains(role) && !groups.contains(role))
                        .forEach(lacking::add);
            }
        });
        return lacking;
    }
}
