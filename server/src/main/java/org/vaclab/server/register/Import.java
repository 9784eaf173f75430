package org.vaclab.server.register;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.vaclab.server.history.Dates;
import org.vaclab.server.history.Words;
import org.vaclab.uncertainty.input.InputException;
import org.vaclab.uncertainty.input.Spelling;
import org.vaclab.uncertainty.units.DecimalMark;
import org.vaclab.uncertainty.units.Dimension;
import org.vaclab.uncertainty.units.Quantity;
import org.vaclab.uncertainty.units.Unit;
import org.vaclab.uncertainty.vacuum.Gas;

/**
 * Enters a spreadsheet or a Digital Calibration Certificate. A table's columns tell what it holds: certificates, budget
 * terms, instruments or customers.
 */
final class Import {
    private final Edit edit;
    private final Defaults defaults;
    private final LongSupplier keepFile;

    /**
     * What the person gave beside the file, for whatever the file leaves out. Absent texts are empty.
     *
     * @param instrument the one that the file is about, if it was opened from an instrument's page
     */
    record Defaults(
            @Nullable Instrument instrument,
            String number,
            String laboratory,
            @Nullable LocalDate date,
            @Nullable LocalDate due,
            String gas,
            boolean uncertaintyInBudget,
            @Nullable DecimalMark decimal) {}

    /** @param keepFile stores the file, and gives its number */
    Import(Edit edit, Defaults defaults, LongSupplier keepFile) {
        this.edit = edit;
        this.defaults = defaults;
        this.keepFile = keepFile;
    }

    /** Makes the changes, and says in a sentence or two what it has read. */
    String read(byte[] bytes, String source) {
        if (DccFile.isXml(bytes)) {
            return certificate(new DccFile(bytes, source));
        }
        Sheet sheet = new Sheet(bytes, source, defaults.decimal());
        String read;
        if (CurveTable.fits(sheet)) {
            read = count(certificates(sheet), "certificate");
        } else if (sheet.has(Column.U)) {
            read = count(terms(sheet), "budget term");
        } else if (sheet.has(Column.SERIAL)) {
            sheet.lines().forEach(this::instrument);
            read = count(
                    distinct(
                            sheet,
                            line -> Words.key(line.text(Column.SERIAL)) + " " + Words.key(line.text(Column.MODEL))),
                    "instrument");
        } else if (sheet.has(Column.NAME) || sheet.has(Column.OWNER)) {
            Column name = sheet.has(Column.NAME) ? Column.NAME : Column.OWNER;
            sheet.lines().forEach(line -> line.apply(() -> customer(line, name)));
            read = count(distinct(sheet, line -> Words.key(line.text(name))), "customer");
        } else {
            throw sheet.error("no known header was found; instruments need " + Column.SERIAL + ", customers "
                    + Column.NAME + ", a certificate " + Column.INDICATION + " and " + Column.RELATIVE_ERROR
                    + ", and a budget \"term\" and \"u\"");
        }
        return ("Read " + read + " from " + source + ". " + String.join(" ", sheet.remarks())).strip();
    }

    private static String count(int count, String thing) {
        return count + " " + thing + (count == 1 ? "" : "s");
    }

    private static int distinct(Sheet sheet, Function<Sheet.Line, String> key) {
        Set<String> seen = new HashSet<>();
        for (Sheet.Line line : sheet.lines()) {
            if (!seen.add(key.apply(line))) {
                throw line.error("an earlier line has the same entry; keep one");
            }
        }
        return seen.size();
    }

    private Customer customer(Sheet.Line line, Column name) {
        Customer old =
                edit.contents().customer(line.text(name)).orElse(new Customer(edit.newId(), line.text(name), "", ""));
        return edit.put(new Customer(
                old.id(),
                old.name(),
                or(line.text(Column.ADDRESS), old.address()),
                or(line.text(Column.CONTACT), old.contact())));
    }

    /** An empty cell leaves what the register has. */
    private void instrument(Sheet.Line line) {
        Optional<Long> owner =
                line.value(Column.OWNER, name -> edit.customer(name).id());
        Instrument old = known(line).orElseGet(() -> blank(line, Instrument.Kind.GAUGE));
        Instrument changed = new Instrument(
                old.id(),
                line.value(Column.KIND, Instrument.Kind::parse).orElse(old.kind()),
                or(line.text(Column.MANUFACTURER), old.manufacturer()),
                or(old.model(), line.text(Column.MODEL)),
                old.serial(),
                or(line.text(Column.DESCRIPTION), old.description()),
                false,
                owner.orElse(old.owner()),
                line.si(Column.FROM, Dimension.PRESSURE).orElse(old.fromPa()),
                line.si(Column.TO, Dimension.PRESSURE).orElse(old.toPa()),
                line.value(Column.DUE, Dates::parse).orElse(old.due()),
                old.retired());
        line.apply(() -> edit.put(changed));
    }

    private Instrument blank(Sheet.Line line, Instrument.Kind kind) {
        return Instrument.of(
                edit.newId(),
                kind,
                line.text(Column.MANUFACTURER),
                line.text(Column.MODEL),
                line.text(Column.SERIAL),
                false);
    }

    private Optional<Instrument> known(Sheet.Line line) {
        List<Instrument> named = edit.contents().named(line.text(Column.SERIAL), line.text(Column.MODEL), false);
        if (named.size() > 1) {
            throw line.error(
                    Column.SERIAL, "several instruments have this serial number; add the column " + Column.MODEL);
        }
        return named.stream().findFirst();
    }

    /** The instrument that a line is about. One that the register lacks is entered as this kind, if one is given. */
    private Instrument subjectOf(Sheet.Line line, Instrument.@Nullable Kind kind) {
        Instrument chosen = defaults.instrument();
        String serial = line.text(Column.SERIAL);
        if (chosen != null) {
            if (!serial.isEmpty() && !chosen.isNamedBy(serial, line.text(Column.MODEL))) {
                throw line.error(
                        Column.SERIAL,
                        "this is not " + chosen.title()
                                + "; import a file of several instruments from the register's first page");
            }
            return chosen;
        }
        if (serial.isEmpty()) {
            throw line.error("the serial number is missing; add the column " + Column.SERIAL
                    + ", or import the file from the instrument's page");
        }
        return known(line).orElseGet(() -> {
            if (kind == null) {
                throw line.error(
                        Column.SERIAL,
                        "the register has no instrument " + Spelling.quote(serial)
                                + "; enter it or its certificate first");
            }
            return line.apply(() -> edit.put(blank(line, kind)));
        });
    }

    private int certificates(Sheet sheet) {
        record Key(long instrument, Calibration.Heading heading) {}
        CurveTable table = new CurveTable(sheet);
        Map<Key, List<Sheet.Line>> groups = new LinkedHashMap<>();
        for (Sheet.Line line : sheet.lines()) {
            LocalDate date = line.value(Column.DATE, Dates::parse).orElse(null);
            LocalDate due = line.value(Column.DUE, Dates::parse).orElse(null);
            Calibration.Heading heading = line.apply(() -> heading(
                    line.text(Column.CERTIFICATE), line.text(Column.LABORATORY), date, due, line.text(Column.GAS)));
            Instrument instrument =
                    subjectOf(line, heading.due() == null ? Instrument.Kind.GAUGE : Instrument.Kind.REFERENCE);
            groups.computeIfAbsent(new Key(instrument.id(), heading), key -> new ArrayList<>())
                    .add(line);
        }
        long file = keepFile.getAsLong();
        groups.forEach((key, lines) -> {
            List<Sheet.Line> found = lines.stream().filter(Import::isAsFound).toList();
            List<Sheet.Line> left =
                    lines.stream().filter(line -> !isAsFound(line)).toList();
            Curve curve = table.read(left.isEmpty() ? found : left);
            Curve asFound = left.isEmpty() || found.isEmpty() ? null : table.read(found);
            lines.get(0)
                    .apply(() -> edit.put(new Calibration(
                            edit.newId(), key.instrument(), key.heading(), curve, asFound, null, file, false)));
        });
        return groups.size();
    }

    private static boolean isAsFound(Sheet.Line line) {
        return line.value(Column.STATE, state -> switch (Words.key(state)) {
                    case "asfound" -> true;
                    case "asleft" -> false;
                    default ->
                        throw new InputException(
                                Spelling.quote(state) + " is not known; write \"as found\" or \"as left\"");
                })
                .orElse(false);
    }

    /** What the file says goes before the form. */
    private Calibration.Heading heading(
            String number, String laboratory, @Nullable LocalDate date, @Nullable LocalDate due, String gas) {
        LocalDate calibrated = date != null ? date : defaults.date();
        String named = or(gas, defaults.gas());
        if (calibrated == null
                || or(number, defaults.number()).isEmpty()
                || or(laboratory, defaults.laboratory()).isEmpty()
                || named.isEmpty()) {
            throw new InputException(
                    "a certificate needs its number, laboratory, date and gas; give in the form those that the file lacks");
        }
        return new Calibration.Heading(
                or(number, defaults.number()),
                or(laboratory, defaults.laboratory()),
                calibrated,
                due != null ? due : defaults.due(),
                Gas.parse(named).formula(),
                defaults.uncertaintyInBudget());
    }

    private String certificate(DccFile dcc) {
        Instrument chosen = defaults.instrument();
        DccFile.Device device = dcc.device(chosen);
        Calibration.Heading heading =
                heading(dcc.number(), dcc.laboratory(), dcc.date(), dcc.due().orElse(null), dcc.gas());
        Instrument instrument = chosen != null
                ? chosen
                : edit.contents().named(device.serial(), device.model(), false).stream()
                        .findFirst()
                        .orElseGet(() -> edit.put(Instrument.of(
                                edit.newId(),
                                heading.due() == null ? Instrument.Kind.GAUGE : Instrument.Kind.REFERENCE,
                                device.manufacturer(),
                                device.model(),
                                device.serial(),
                                false)));
        if (dcc.simulated() && !instrument.simulated()) {
            throw new InputException("certificate " + Spelling.quote(dcc.number())
                    + " is SIMULATED, so it cannot stand for a real instrument");
        }
        List<Curve> curves = dcc.curves(device);
        Curve asFound = curves.size() > 1 ? curves.get(0) : null;
        edit.put(new Calibration(
                edit.newId(),
                instrument.id(),
                heading,
                curves.get(curves.size() - 1),
                asFound,
                null,
                keepFile.getAsLong(),
                false));
        return "Read the certificate " + dcc.number() + " of " + instrument.title() + ".";
    }

    /** A table replaces the whole budget of each instrument that it names. */
    private int terms(Sheet sheet) {
        sheet.header(Column.NAME);
        Map<Instrument, List<Budget.Term>> budgets = new LinkedHashMap<>();
        for (Sheet.Line line : sheet.lines()) {
            budgets.computeIfAbsent(subjectOf(line, null), instrument -> new ArrayList<>())
                    .add(term(sheet, line));
        }
        budgets.forEach(edit::setTerms);
        return sheet.lines().size();
    }

    private static Budget.Term term(Sheet sheet, Sheet.Line line) {
        Quantity size =
                line.quantity(Column.U, Column.UNIT).orElseThrow(() -> line.error(Column.U, "the value is missing"));
        if (size.unit().equals(Unit.ONE)
                && line.text(Column.UNIT).isEmpty()
                && sheet.header(Column.U).unit() == null) {
            throw line.error(Column.U, "the unit is missing; give a pressure or a percentage");
        }
        double k = CurveTable.coverageFactor(sheet, line);
        Double from = line.si(Column.FROM, Dimension.PRESSURE).orElse(null);
        Double to = line.si(Column.TO, Dimension.PRESSURE).orElse(null);
        return line.apply(() -> Budget.Term.of(
                line.text(Column.NAME),
                new Quantity(size.value() / k, size.unit()),
                or(line.text(Column.DISTRIBUTION), "normal"),
                from,
                to));
    }

    private static String or(String text, String otherwise) {
        return text.isEmpty() ? otherwise : text;
    }
}
