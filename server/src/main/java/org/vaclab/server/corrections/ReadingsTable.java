package org.vaclab.server.corrections;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.vaclab.instruments.rig.RigFile;
import org.vaclab.instruments.rig.Role;
import org.vaclab.uncertainty.units.Printing;
import org.vaclab.uncertainty.units.Quantity;
import org.vaclab.uncertainty.units.Unit;
import org.vaclab.workers.journal.Answer;
import org.vaclab.workers.journal.Document;
import org.vaclab.workers.journal.Entries;
import org.vaclab.workers.journal.Fact;
import org.vaclab.workers.journal.Observation;

/** A run's readings.csv while it is corrected. Every cell stays the mean of the journal entries that it names. */
public final class ReadingsTable {
    private static final String LINKS = "entries";
    private static final Pattern HEADER = Pattern.compile("(.*?)\\s*\\[([^\\[\\]]*)]");
    private static final Pattern LINK = Pattern.compile("\\s*(.+?)=([\\d ]+)(?:;|$)");
    private static final MathContext DIGITS = new MathContext(14);

    private final List<String> headers = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final Map<Long, Fact> facts = new HashMap<>();
    private final RigFile rig;

    /** One line. Its {@code number} counts from 1, as the table stood before any was rejected. */
    public record Row(int number, String title, List<Cell> cells) {}

    /** One value, and the entries behind it. */
    public final class Cell {
        private final String column;
        private final Unit unit;
        private final List<Long> entries = new ArrayList<>();
        private String text;

        private Cell(String header, String text) {
            Matcher parts = HEADER.matcher(header);
            this.column = parts.matches() ? parts.group(1) : header;
            this.unit = parts.matches() ? Unit.parse(parts.group(2)) : Unit.ONE;
            this.text = text;
        }

        public String column() {
            return column;
        }

        public String text() {
            return text.matches("-?\\d+\\.\\d+(E-?\\d+)?") ? Printing.compact(Double.parseDouble(text), 7) : text;
        }

        /** Only a gauge's own reading can be missing from a row that still counts for the others. */
        public boolean mayBeRejected() {
            return !entries.isEmpty() && column.matches("(uuc|reference)( .*)?");
        }

        /** What people typed for it. A device's reply is never corrected. */
        public List<Typed> typed() {
            return entries.stream().flatMap(entry -> typed(entry).stream()).toList();
        }

        private Optional<Typed> typed(long entry) {
            Fact fact = facts.get(entry);
            if (fact instanceof Observation seen
                    && (seen.purpose().equals(Corrections.PURPOSE)
                            || rig.find(seen.role()).filter(Role::isManual).isPresent())) {
                return Optional.of(new Typed(entry, seen.si() == null ? seen.status() : shown(seen.si())));
            }
            return fact instanceof Answer && entries.size() == 1
                    ? Optional.of(new Typed(entry, withUnit()))
                    : Optional.empty();
        }

        private String shown(double si) {
            return new Quantity(new BigDecimal(unit.fromSi(si), DIGITS).doubleValue(), unit).toString();
        }

        String withUnit() {
            return text.matches("[a-z]+") || unit.equals(Unit.ONE) ? text() : text() + " " + unit.symbol();
        }

        void reject() {
            text = "";
            entries.clear();
        }
    }

    /** A reading that a person typed, with its unit. */
    public record Typed(long entry, String value) {}

    ReadingsTable(Entries journal) {
        journal.all().forEach(entry -> facts.put(entry.number(), entry.fact()));
        rig = RigFile.parse(journal.document(Document.RIG).orElseThrow(), Document.RIG);
        try (CSVParser parser = CSVParser.parse(
                journal.document(Document.READINGS).orElse(""),
                CSVFormat.DEFAULT.builder().setHeader().get())) {
            parser.getHeaderNames().stream()
                    .filter(header -> !header.equals(LINKS))
                    .forEach(headers::add);
            parser.forEach(this::read);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void read(CSVRecord record) {
        List<Cell> cells = headers.stream()
                .map(header -> new Cell(header, record.get(header)))
                .toList();
        Matcher link = LINK.matcher(record.isMapped(LINKS) ? record.get(LINKS) : "");
        while (link.find()) {
            List<Long> entries = Arrays.stream(link.group(2).strip().split(" +"))
                    .map(Long::valueOf)
                    .toList();
            cells.stream()
                    .filter(cell -> cell.column.equals(link.group(1)))
                    .forEach(cell -> cell.entries.addAll(entries));
        }
        String title = cells.stream()
                .filter(cell -> Set.of("gas", "point", "series").contains(cell.column))
                .map(cell -> cell.column + " " + cell.text)
                .collect(Collectors.joining(", "));
        rows.add(new Row(rows.size() + 1, title.isEmpty() ? "row " + (rows.size() + 1) : title, cells));
    }

    public List<String> headers() {
        return List.copyOf(headers);
    }

    public List<Row> rows() {
        return List.copyOf(rows);
    }

    void reject(Row row) {
        rows.remove(row);
    }

    /**
     * Puts a new reading in the place of a typed one, in every cell of the column that rests on it.
     *
     * @param number the entry that the reading will be
     * @return the reading, for the journal
     */
    Observation correct(Cell cell, long entry, String typed, long number, double rigSeconds) {
        double si = Quantity.parse(typed, cell.unit).si(cell.unit.dimension());
        Map<String, String> tags = new TreeMap<>(Map.of("corrects", Long.toString(entry)));
        String role = facts.get(entry) instanceof Observation seen ? seen.role() : cell.column;
        Observation reading = new Observation(
                Corrections.PURPOSE,
                tags,
                role,
                rigSeconds,
                "ok",
                si,
                cell.unit.dimension().siSymbol(),
                typed);
        facts.put(number, reading);
        for (Row row : rows) {
            for (Cell other : row.cells()) {
                if (other.entries.contains(entry)
                        && (facts.get(entry) instanceof Observation || other.column.equals(cell.column))) {
                    other.entries.replaceAll(linked -> linked == entry ? number : linked);
                    double mean = other.entries.stream()
                            .mapToDouble(linked -> Objects.requireNonNull(
                                    ((Observation) Objects.requireNonNull(facts.get(linked))).si()))
                            .average()
                            .orElseThrow();
                    other.text = Double.toString(new BigDecimal(other.unit.fromSi(mean), DIGITS).doubleValue());
                }
            }
        }
        return reading;
    }

    String toCsv() {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(
                text, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get())) {
            printer.printRecord(Stream.concat(headers.stream(), Stream.of(LINKS)));
            for (Row row : rows) {
                String links = row.cells().stream()
                        .filter(cell -> !cell.entries.isEmpty())
                        .map(cell -> cell.column + "="
                                + cell.entries.stream().map(String::valueOf).collect(Collectors.joining(" ")))
                        .collect(Collectors.joining("; "));
                printer.printRecord(Stream.concat(row.cells().stream().map(cell -> cell.text), Stream.of(links)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
