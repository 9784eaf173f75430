package org.vaclab.processes.model;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.vaclab.processes.ShippedFiles;

/** A set of diagrams, tables and forms that name each other. It never changes. */
public final class Library {
    private final Map<String, Source> sources;

    private Library(Map<String, Source> sources) {
        this.sources = sources;
    }

    public static Library empty() {
        return new Library(Map.of());
    }

    /** Reads files by their names. */
    public static Library of(Map<String, byte[]> files) {
        return empty().with(files.entrySet().stream()
                .map(file -> Source.read(file.getKey(), file.getValue()))
                .toList());
    }

    /** The files that come with this software. */
    public static Library shipped() {
        return Shipped.LIBRARY;
    }

    /** These files, with others added or put in the place of those of the same key. */
    public Library with(Collection<? extends Source> others) {
        Map<String, Source> all = new TreeMap<>(sources);
        others.forEach(source -> all.put(source.name(), source));
        return new Library(all);
    }

    public Collection<Source> all() {
        return Collections.unmodifiableCollection(sources.values());
    }

    public Optional<Source> find(String name) {
        return Optional.ofNullable(sources.get(name));
    }

    public <T extends Source> List<T> all(Class<T> kind) {
        return all().stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public Optional<Diagram> diagram(String key) {
        return find(key + ".bpmn").map(Diagram.class::cast);
    }

    /** The file of this kind that a node uses. */
    public <T extends Source> Optional<T> usedBy(DiagramNode node, Class<T> kind) {
        return node.uses().flatMap(this::find).filter(kind::isInstance).map(kind::cast);
    }

    /** A diagram, and all that it uses through any number of calls. */
    public List<Source> partsOf(Diagram diagram) {
        Map<String, Source> found = new LinkedHashMap<>();
        Deque<Source> open = new ArrayDeque<>(List.of(diagram));
        while (!open.isEmpty()) {
            Source source = open.remove();
            if (found.putIfAbsent(source.name(), source) == null && source instanceof Diagram part) {
                part.nodes().forEach(node -> node.uses().flatMap(this::find).ifPresent(open::add));
            }
        }
        return List.copyOf(found.values());
    }

    /** The nodes of a diagram and of all that it calls. */
    public List<DiagramNode> nodesOf(Diagram diagram) {
        return partsOf(diagram).stream()
                .filter(Diagram.class::isInstance)
                .flatMap(part -> ((Diagram) part).nodes().stream())
                .toList();
    }

    /** The procedures that use any of these files. */
    public List<Diagram> proceduresUsing(Collection<String> names) {
        return all(Diagram.class).stream()
                .filter(Diagram::isProcedure)
                .filter(diagram -> partsOf(diagram).stream().anyMatch(part -> names.contains(part.name())))
                .toList();
    }

    /** Every file's content, by its name. */
    public Map<String, byte[]> files() {
        Map<String, byte[]> files = new TreeMap<>();
        sources.forEach((name, source) -> files.put(name, source.bytes()));
        return files;
    }

    /** Read when first asked for. */
    private static final class Shipped {
        static final Library LIBRARY = of(ShippedFiles.all());
    }
}
