package org.vaclab.processes.changes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.vaclab.processes.catalogue.Catalogue;
import org.vaclab.processes.catalogue.Input;
import org.vaclab.processes.model.DecisionTable;
import org.vaclab.processes.model.Diagram;
import org.vaclab.processes.model.DiagramNode;
import org.vaclab.processes.model.Library;
import org.vaclab.processes.model.Source;
import org.vaclab.processes.model.Tag;

/**
 * Judges procedures against the shipped ones, which mark their standards' limits and required phases. Only the marks in
 * the shipped files count, so deleting a mark hides nothing. Elements are matched by id, and whatever cannot be shown
 * to be as strict as the standard is a departure.
 */
public final class Departures {
    private static final String STANDARD = "standard";
    private static final String LIMIT = "limit:";

    private final Library standards;
    private final Catalogue catalogue;

    /** @param standards the shipped files */
    public Departures(Library standards, Catalogue catalogue) {
        this.standards = standards;
        this.catalogue = catalogue;
    }

    /** The departures of a diagram, and of every diagram and table that it uses. */
    public List<Departure> of(Library library, Diagram procedure) {
        Set<Departure> found = new LinkedHashSet<>();
        for (Source part : library.partsOf(procedure)) {
            if (part instanceof Diagram diagram) {
                basisOf(diagram).ifPresent(basis -> new Comparison(library, basis, diagram, found).run());
            }
        }
        return List.copyOf(found);
    }

    /** Words to follow an order's change to one of a node's values, if the new value departs from a standard. */
    public Optional<String> ofOrder(DiagramNode node, String name, String value) {
        return basisOf(node.diagram())
                .flatMap(basis -> basis.node(node.id()))
                .flatMap(shipped -> breach(shipped, name, value)
                        .map(breach -> "This departs from " + standardOf(shipped) + ": it " + breach + "."));
    }

    /** What a standard asks of a node, in a sentence or two for whoever edits it. */
    public Optional<String> demandOn(DiagramNode node) {
        return basisOf(node.diagram())
                .flatMap(basis -> basis.node(node.id()))
                .filter(Departures::marked)
                .map(shipped -> {
                    List<String> sentences = new ArrayList<>();
                    if (required(shipped)) {
                        sentences.add("Required by " + standardOf(shipped) + ".");
                    }
                    settings(shipped)
                            .forEach((name, value) -> Limit.named(
                                            shipped.properties().getOrDefault(LIMIT + name, ""))
                                    .ifPresent(limit -> sentences.add("The standard's limit for “"
                                            + labelOf(shipped, name) + "” is " + limit.bound(value) + ".")));
                    return String.join(" ", sentences);
                });
    }

    private String labelOf(DiagramNode node, String name) {
        return catalogue
                .find(node.topic())
                .flatMap(step -> step.input(name))
                .map(Input::label)
                .orElse(name);
    }

    /**
     * The shipped diagram of the same key, or else the one that a diagram is a copy of: it keeps half of that one's
     * elements, or keeps a marked one and names the same standard.
     */
    Optional<Diagram> basisOf(Diagram diagram) {
        return standards
                .diagram(diagram.key())
                .or(() -> standards.all(Diagram.class).stream()
                        .filter(shipped -> shared(shipped, diagram).anyMatch(Departures::marked))
                        .filter(shipped -> shared(shipped, diagram).count() * 2
                                        >= shipped.nodes().size()
                                || (!diagram.property(STANDARD).isEmpty()
                                        && diagram.property(STANDARD).equals(shipped.property(STANDARD))))
                        .max(Comparator.comparingLong(
                                shipped -> shared(shipped, diagram).count())));
    }

    private static Stream<DiagramNode> shared(Diagram shipped, Diagram diagram) {
        return shipped.nodes().stream().filter(node -> diagram.node(node.id()).isPresent());
    }

    private static boolean required(DiagramNode node) {
        return !node.properties().getOrDefault("required", "").matches("|false");
    }

    private static boolean marked(DiagramNode node) {
        return required(node) || limited(node);
    }

    private static boolean limited(DiagramNode node) {
        return node.properties().keySet().stream().anyMatch(name -> name.startsWith(LIMIT));
    }

    private static String standardOf(DiagramNode node) {
        String name = node.properties().getOrDefault(STANDARD, node.diagram().property(STANDARD));
        return name.isEmpty() ? "the standard" : name;
    }

    private Optional<String> breach(DiagramNode shipped, String name, String value) {
        String standard = settings(shipped).getOrDefault(name, "");
        return Limit.named(shipped.properties().getOrDefault(LIMIT + name, ""))
                .or(() -> Optional.of(Limit.EXACTLY).filter(exactly -> bearsOnALimit(shipped, name, standard)))
                .flatMap(limit -> limit.breach(standard, value));
    }

    /**
     * A choice or a flag can turn a limit off, and so can the quantity that the limit is a fraction of, or a second
     * condition. What remains free is the plain numbers that the shipped diagram chose for itself.
     */
    private boolean bearsOnALimit(DiagramNode shipped, String name, String standard) {
        Input.Kind kind = catalogue
                .find(shipped.topic())
                .flatMap(step -> step.input(name))
                .map(Input::kind)
                .orElse(Input.Kind.TEXT);
        if (kind == Input.Kind.CHOICE || kind == Input.Kind.FLAG) {
            return marked(shipped);
        }
        return limited(shipped) && (standard.contains("${") || (kind == Input.Kind.QUANTITY && standard.isEmpty()));
    }

    private Map<String, String> settings(DiagramNode node) {
        return catalogue
                .find(node.topic())
                .map(step -> step.withDefaults(node.settings()))
                .orElseGet(node::settings);
    }

    /** One diagram against its basis. */
    private final class Comparison {
        private final Library library;
        private final Diagram basis;
        private final Diagram diagram;
        private final Set<Departure> found;

        Comparison(Library library, Diagram basis, Diagram diagram, Set<Departure> found) {
            this.library = library;
            this.basis = basis;
            this.diagram = diagram;
            this.found = found;
        }

        void run() {
            for (DiagramNode shipped : basis.nodes()) {
                Optional<DiagramNode> drawn = diagram.node(shipped.id()).filter(node -> doesTheSame(shipped, node));
                if (drawn.isPresent()) {
                    compare(shipped, drawn.get());
                } else if (marked(shipped)
                        && shipped.scope().filter(this::reportedAsGone).isEmpty()) {
                    add(shipped, quoted(shipped) + " is left out");
                }
            }
        }

        private boolean reportedAsGone(DiagramNode scope) {
            return marked(scope) && diagram.node(scope.id()).isEmpty();
        }

        private boolean doesTheSame(DiagramNode shipped, DiagramNode drawn) {
            Optional<Diagram> called = library.usedBy(drawn, Diagram.class);
            return shipped.tag().name().equals(drawn.tag().name())
                    && shipped.topic().equals(drawn.topic())
                    && shipped.isEvent("timer") == drawn.isEvent("timer")
                    && (called.isEmpty()
                            || shipped.uses()
                                    .equals(called.flatMap(Departures.this::basisOf)
                                            .map(Diagram::name)));
        }

        private void compare(DiagramNode shipped, DiagramNode drawn) {
            if (marked(shipped)) {
                values(shipped, drawn);
                if (canBeSkipped(shipped, drawn)) {
                    add(shipped, quoted(shipped) + " can be skipped, or comes at another place");
                }
                if (!attachment(shipped).equals(attachment(drawn))) {
                    add(shipped, quoted(shipped) + " no longer interrupts the same work");
                }
            }
            if (basis.nodes().stream().anyMatch(Departures::marked) && decidesOtherwise(shipped, drawn)) {
                add(shipped, quoted(shipped) + " leads to another decision");
            }
            standards
                    .usedBy(shipped, DecisionTable.class)
                    .ifPresent(standard -> library.usedBy(drawn, DecisionTable.class)
                            .ifPresent(table -> TableLimits.breaches(standard, table)
                                    .forEach((rule, text) ->
                                            found.add(new Departure(table.name(), rule, sentence(shipped, text))))));
        }

        private void values(DiagramNode shipped, DiagramNode drawn) {
            Map<String, String> standard = settings(shipped);
            Map<String, String> values = settings(drawn);
            Set<String> names = new LinkedHashSet<>(standard.keySet());
            names.addAll(values.keySet());
            for (String name : names) {
                breach(shipped, name, values.getOrDefault(name, ""))
                        .ifPresent(words ->
                                add(shipped, "in " + quoted(shipped) + ", “" + labelOf(shipped, name) + "” " + words));
            }
        }

        /** Whether a run can get round a node to anything that it could reach only through that node before. */
        private boolean canBeSkipped(DiagramNode shipped, DiagramNode drawn) {
            Set<DiagramNode> couldBefore = basis.reachable(shipped::equals);
            boolean couldEnd = couldBefore.stream().anyMatch(Comparison::succeeds);
            return diagram.reachable(drawn::equals).stream()
                    .anyMatch(node -> basis.node(node.id())
                            .map(before -> !couldBefore.contains(before)
                                    && !before.isEventSubprocess()
                                    && (marked(before) || succeeds(before) || before.is("bpmn:callActivity")))
                            .orElse(succeeds(node) && !couldEnd && !diagram.isProcedure()));
        }

        private static boolean succeeds(DiagramNode node) {
            return node.endsDiagram() && !node.isEvent("error");
        }

        private static String attachment(DiagramNode node) {
            return node.tag().get("attachedToRef")
                    + node.tag().get("cancelActivity").equals("false");
        }

        private boolean decidesOtherwise(DiagramNode shipped, DiagramNode drawn) {
            if (shipped.is("bpmn:endEvent")) {
                return !shipped.errorCode().equals(drawn.errorCode());
            }
            boolean decides = shipped.is("bpmn:boundaryEvent")
                    || (shipped.isGateway() && shipped.outgoing().size() > 1);
            return decides && !branches(shipped).equals(branches(drawn));
        }

        /** Each way out, with the decisions, marked nodes and ends that it leads to next. Other steps may come and go. */
        private Map<String, Set<String>> branches(DiagramNode node) {
            Map<String, Set<String>> branches = new HashMap<>();
            for (Tag flow : node.outgoing()) {
                Set<String> landmarks = branches.computeIfAbsent(
                        flow.textOf("bpmn:conditionExpression").replaceAll("\\s", ""), unused -> new HashSet<>());
                Set<DiagramNode> seen = new HashSet<>();
                Deque<DiagramNode> open = new ArrayDeque<>();
                node.diagram().node(flow.get("targetRef")).ifPresent(open::add);
                while (!open.isEmpty()) {
                    DiagramNode next = open.remove();
                    if (isLandmark(next)) {
                        landmarks.add(next.id());
                    } else if (seen.add(next)) {
                        open.addAll(next.targets());
                    }
                }
            }
            return branches;
        }

        private boolean isLandmark(DiagramNode node) {
            return node.is("bpmn:endEvent")
                    || (diagram.node(node.id()).isPresent()
                            && basis.node(node.id())
                                    .filter(shipped -> marked(shipped)
                                            || shipped.outgoing().size() > 1)
                                    .isPresent());
        }

        private void add(DiagramNode shipped, String what) {
            found.add(new Departure(diagram.name(), shipped.id(), sentence(shipped, what)));
        }

        private static String sentence(DiagramNode shipped, String what) {
            return "The procedure departs from " + standardOf(shipped) + ": " + what + ".";
        }

        private static String quoted(DiagramNode node) {
            return "“" + node.label() + "”";
        }
    }
}
