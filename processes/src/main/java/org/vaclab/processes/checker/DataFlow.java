package org.vaclab.processes.checker;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.vaclab.processes.catalogue.Catalogue;
import org.vaclab.processes.model.DecisionTable;
import org.vaclab.processes.model.Diagram;
import org.vaclab.processes.model.DiagramNode;
import org.vaclab.processes.model.Library;
import org.vaclab.processes.model.Setters;
import org.vaclab.processes.model.Tag;
import org.vaclab.uncertainty.input.Spelling;

/**
 * Follows each procedure through the diagrams that it calls. A variable must be set somewhere before it is read, and an
 * error that leaves a called diagram must be caught: the engine would otherwise go on as if that phase had succeeded.
 */
final class DataFlow {
    /** What the server hands to the diagram through which steps ask people. */
    private static final Map<String, Set<String>> GIVEN =
            Map.of("operator-request", Set.of("kind", "text", "assumedUnit", "simulatedDisplay"));

    private static final Set<String> COUNTERS =
            Set.of("loopCounter", "nrOfInstances", "nrOfActiveInstances", "nrOfCompletedInstances");

    private final Library library;
    private final Setters setters;
    private final Problems problems;
    private final Set<Visit> visited = new HashSet<>();

    /** @param caught the error codes that callers catch, the empty one for all; absent if there is no caller */
    private record Visit(Diagram diagram, Set<String> given, Optional<Set<String>> caught) {}

    DataFlow(Library library, Catalogue catalogue, Problems problems) {
        this.library = library;
        this.setters = new Setters(library, catalogue);
        this.problems = problems;
    }

    void check(Diagram diagram) {
        if (diagram.isProcedure() || GIVEN.containsKey(diagram.key())) {
            visit(new Visit(diagram, GIVEN.getOrDefault(diagram.key(), Set.of()), Optional.empty()), "");
        }
    }

    private void visit(Visit visit, String caller) {
        if (!visited.add(visit)) {
            return;
        }
        Diagram diagram = visit.diagram();
        before(diagram, visit.given()).forEach((node, before) -> {
            Set<String> inside = new TreeSet<>(before);
            node.outwards().forEach(level -> inside.addAll(locals(level)));
            Set<String> outside = new TreeSet<>(before);
            node.outwards().stream().skip(1).forEach(level -> outside.addAll(locals(level)));
            outside.addAll(loopLocals(node));
            Reader reader = new Reader(node, caller);
            for (Tag input : node.inputs()) {
                reader.expression(input, input.text(), outside);
                outside.add(input.get("name"));
            }
            reader.whileActive(inside);
            Set<String> after = new TreeSet<>(inside);
            after.addAll(setters.setBy(node));
            reader.afterwards(after);
            library.usedBy(node, Diagram.class).ifPresent(called -> call(visit, node, called, inside));
            if (node.endsDiagram()
                    && node.isEvent("error")
                    && visit.caught()
                            .filter(codes -> !codes.contains("") && !codes.contains(node.errorCode()))
                            .isPresent()) {
                problems.error(
                        node,
                        "nothing catches the error " + Spelling.quote(node.errorCode()) + caller
                                + ", so the run would go on as if all were well; add an error boundary event there");
            }
        });
    }

    private void call(Visit from, DiagramNode node, Diagram called, Set<String> known) {
        Set<String> given = new TreeSet<>();
        for (Tag in : node.handedIn()) {
            given.addAll(in.get("variables").equals("all") ? known : Set.of(in.get("target")));
        }
        Set<String> back = new TreeSet<>(given);
        back.addAll(setters.setBy(called));
        Reader reader = new Reader(node, " in " + called.key());
        node.handedOut().forEach(out -> reader.mapping(out, back));
        Set<String> caught = new TreeSet<>(from.caught().orElse(Set.of()));
        node.guards().stream().filter(guard -> guard.isEvent("error")).forEach(guard -> caught.add(guard.errorCode()));
        visit(
                new Visit(called, given, Optional.of(caught)),
                " when " + node.diagram().key() + " calls this diagram");
    }

    /** The variables that may have been set when a run gets to each node. */
    private Map<DiagramNode, Set<String>> before(Diagram diagram, Set<String> given) {
        Map<DiagramNode, Set<String>> before = new LinkedHashMap<>();
        Deque<DiagramNode> open = new ArrayDeque<>(diagram.starts());
        open.forEach(start -> before.put(start, new HashSet<>(given)));
        while (!open.isEmpty()) {
            DiagramNode node = open.remove();
            Set<String> after = new HashSet<>(before.getOrDefault(node, Set.of()));
            after.addAll(setters.setBy(node));
            for (DiagramNode next : node.next()) {
                boolean fresh = !before.containsKey(next);
                if (before.computeIfAbsent(next, unused -> new HashSet<>()).addAll(after) || fresh) {
                    open.add(next);
                }
            }
        }
        return before;
    }

    private static Set<String> locals(DiagramNode node) {
        Set<String> names = loopLocals(node);
        node.inputs().forEach(input -> names.add(input.get("name")));
        return names;
    }

    private static Set<String> loopLocals(DiagramNode node) {
        Set<String> names = new HashSet<>();
        node.repetition().ifPresent(marker -> {
            names.addAll(COUNTERS);
            names.add(marker.get("camunda:elementVariable"));
        });
        return names;
    }

    /** Checks what one node reads. */
    private final class Reader {
        private final DiagramNode node;
        private final String context;

        Reader(DiagramNode node, String context) {
            this.node = node;
            this.context = context;
        }

        void whileActive(Set<String> known) {
            expression(node.tag(), node.tag().get("name"), known);
            node.tag()
                    .all("bpmn:timerEventDefinition", "bpmn:timeDuration")
                    .forEach(tag -> expression(tag, tag.text(), known));
            node.handedIn().forEach(in -> mapping(in, known));
            node.repetition().ifPresent(marker -> {
                String collection = marker.get("camunda:collection");
                expression(
                        marker,
                        collection.isEmpty() || Expression.occursIn(collection) ? collection : "${" + collection + "}",
                        known);
                expression(marker, marker.textOf("bpmn:loopCardinality"), known);
            });
            library.usedBy(node, DecisionTable.class)
                    .ifPresent(table -> table.inputs().forEach(name -> variable(node.tag(), name, known)));
        }

        void afterwards(Set<String> known) {
            Set<String> all = new TreeSet<>(known);
            node.diagram().nodes().stream()
                    .filter(inner -> inner.outwards().contains(node))
                    .forEach(inner -> all.addAll(setters.setBy(inner)));
            node.outputs().forEach(output -> expression(output, output.text(), all));
            node.repetition().ifPresent(marker -> expression(marker, marker.textOf("bpmn:completionCondition"), all));
            node.outgoing().forEach(flow -> expression(flow, flow.textOf("bpmn:conditionExpression"), known));
        }

        void mapping(Tag mapping, Set<String> known) {
            variable(mapping, mapping.get("source"), known);
            expression(mapping, mapping.get("sourceExpression"), known);
        }

        void expression(Tag place, String text, Set<String> known) {
            Expression.tryParse(text)
                    .ifPresent(expression -> expression.variables().forEach(name -> variable(place, name, known)));
        }

        private void variable(Tag place, String name, Set<String> known) {
            if (!name.isEmpty() && !known.contains(name)) {
                problems.error(
                        node.diagram(),
                        place,
                        "nothing sets the variable " + Spelling.quote(name) + " before it is read" + context + "; "
                                + Spelling.nearest(name, known)
                                        .map(near -> "did you mean " + Spelling.quote(near) + "?")
                                        .orElse("put a step or a task that sets it first"));
            }
        }
    }
}
