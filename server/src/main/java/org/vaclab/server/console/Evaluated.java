package org.vaclab.server.console;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaclab.server.certificates.Display;
import org.vaclab.server.laboratory.Letterhead;
import org.vaclab.uncertainty.input.Node;
import org.vaclab.uncertainty.results.Item;
import org.vaclab.uncertainty.results.Point;
import org.vaclab.uncertainty.results.Results;
import org.vaclab.uncertainty.tables.Row;
import org.vaclab.uncertainty.tables.Table;
import org.vaclab.uncertainty.tables.TableFile;
import org.vaclab.workers.journal.Document;
import org.vaclab.workers.journal.Entries;
import org.vaclab.workers.journal.Entry;
import org.vaclab.workers.journal.Json;
import org.vaclab.workers.journal.Observation;
import org.vaclab.workers.journal.Statement;

/**
 * A run's latest results, and the way back from them to the entries that they rest on.
 *
 * @param before the journal up to those results
 */
record Evaluated(Results results, Entries before, Optional<Statement> statement) {
    /** The column of the readings that names each cell's entries, as in {@code reference=12 13; uuc=14}. */
    private static final String ENTRIES = "entries";

    /** The readings behind one cell of the table that was evaluated. */
    public record Source(int line, String column, String cell, List<Entry> readings) {}

    /** Rows of text under their headings. */
    public record Grid(List<String> headings, List<List<String>> rows) {}

    static Optional<Evaluated> of(Entries entries) {
        return entries.last(Document.class, document -> document.name().equals(Document.RESULTS))
                .map(entry -> new Evaluated(
                        Results.fromJson(((Document) entry.fact()).text()),
                        upTo(entries, entry.number()),
                        entries.document(Document.STATEMENT).map(json -> Json.read(json, Statement.class))));
    }

    static Entries upTo(Entries entries, long number) {
        return new Entries(
                entries.all().stream().filter(entry -> entry.number() <= number).toList());
    }

    List<ResultTable> tables(Letterhead laboratory) {
        return results.results().stream()
                .map(item -> ResultTable.of(Display.of(item, laboratory), title(item)))
                .toList();
    }

    private String title(Item item) {
        return statement.stream()
                .flatMap(said -> said.items().stream())
                .filter(equipment -> equipment.key().equals(item.item()))
                .map(equipment -> Stream.of(equipment.manufacturer(), equipment.model(), equipment.serial())
                        .filter(part -> !part.isBlank())
                        .collect(Collectors.joining(" ")))
                .filter(title -> !title.isEmpty())
                .findFirst()
                .orElse(item.item());
    }

    /** Each filled cell of a point's rows that names its entries, without the columns of the other items. */
    List<Source> sources(Item item, Point point) {
        Table table = TableFile.read(
                before.document(Document.READINGS).orElseThrow().getBytes(StandardCharsets.UTF_8),
                Document.READINGS,
                cells -> cells.contains(ENTRIES) ? cells.size() : 0,
                null,
                null);
        List<String> columns = table.header().cells().stream()
                .map(header -> header.replaceFirst("\\s*\\[[^\\[]*]$", ""))
                .toList();
        Set<String> others = results.results().stream()
                .filter(other -> !other.item().equals(item.item()))
                .map(other -> "uuc " + other.item())
                .collect(Collectors.toSet());
        List<Source> sources = new ArrayList<>();
        for (Row row : table.rows()) {
            if (point.rows().contains(row.line()) && columns.contains(ENTRIES)) {
                for (String link : row.cell(columns.indexOf(ENTRIES)).split(";")) {
                    int equals = link.lastIndexOf('=');
                    int column = equals < 0
                            ? -1
                            : columns.indexOf(link.substring(0, equals).strip());
                    if (column >= 0 && others.stream().noneMatch(columns.get(column)::endsWith)) {
                        sources.add(new Source(
                                row.line(),
                                table.header().cell(column),
                                row.cell(column),
                                entries(link.substring(equals + 1))));
                    }
                }
            }
        }
        return sources;
    }

    private List<Entry> entries(String numbers) {
        Set<String> wanted = Set.copyOf(List.of(numbers.strip().split("\\s+")));
        return before.all().stream()
                .filter(entry -> entry.fact() instanceof Observation && wanted.contains(Long.toString(entry.number())))
                .toList();
    }

    /** The rows of the certificate of the reference that served a point, as the evaluation was given them. */
    Optional<Grid> certificate(Point point) {
        Node setUp = Node.parse(before.document(Document.SETUP).orElseThrow(), Document.SETUP);
        String name = point.reference();
        return setUp.find("references")
                .flatMap(references -> name == null ? Optional.empty() : references.find(name))
                .flatMap(reference -> reference.find("certificate"))
                .or(() -> setUp.find("reference").flatMap(reference -> reference.find("certificate")))
                .filter(Node::isList)
                .map(rows -> grid(rows.list()));
    }

    private static Grid grid(List<Node> rows) {
        List<String> keys = rows.stream()
                .flatMap(row -> row.entries().keySet().stream())
                .distinct()
                .toList();
        return new Grid(
                keys,
                rows.stream()
                        .map(row -> keys.stream()
                                .map(key -> row.find(key).map(Node::text).orElse(""))
                                .toList())
                        .toList());
    }
}
