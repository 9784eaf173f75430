package org.vaclab.server.register;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;
import org.vaclab.server.history.Words;

/** The register as it stands after some number of changes. It does not change while it is read. */
public final class Contents {
    private final List<Change> changes;
    private final Map<Long, Subject> subjects;
    private final Map<String, List<Long>> bySerial;
    private final Map<Long, List<Long>> byInstrument;

    Contents() {
        this(List.of(), Map.of(), Map.of(), Map.of());
    }

    private Contents(
            List<Change> changes,
            Map<Long, Subject> subjects,
            Map<String, List<Long>> bySerial,
            Map<Long, List<Long>> byInstrument) {
        this.changes = new ArrayList<>(changes);
        this.subjects = new LinkedHashMap<>(subjects);
        this.bySerial = new HashMap<>(bySerial);
        this.byInstrument = new HashMap<>(byInstrument);
    }

    /** A copy to which further changes can be applied, before anyone else sees it. */
    Contents copy() {
        return new Contents(changes, subjects, bySerial, byInstrument);
    }

    void apply(Change change) {
        changes.add(change);
        Subject subject = change.value();
        subjects.put(subject.id(), subject);
        if (subject instanceof Instrument instrument) {
            bySerial.merge(Words.key(instrument.serial()), List.of(subject.id()), Contents::union);
        }
        instrumentOf(subject).ifPresent(id -> byInstrument.merge(id, List.of(subject.id()), Contents::union));
    }

    private static List<Long> union(List<Long> some, List<Long> more) {
        return Stream.concat(some.stream(), more.stream()).distinct().toList();
    }

    /** The id of the instrument that a subject belongs to. */
    static OptionalLong instrumentOf(Subject subject) {
        if (subject instanceof Calibration calibration) {
            return OptionalLong.of(calibration.instrument());
        }
        if (subject instanceof Budget budget) {
            return OptionalLong.of(budget.instrument());
        }
        return subject instanceof Finding finding ? OptionalLong.of(finding.instrument()) : OptionalLong.empty();
    }

    /** Oldest first. */
    public List<Change> changes() {
        return Collections.unmodifiableList(changes);
    }

    public <S extends Subject> List<S> all(Class<S> kind) {
        return subjects.values().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    public <S extends Subject> Optional<S> find(Class<S> kind, long id) {
        return Optional.ofNullable(subjects.get(id)).filter(kind::isInstance).map(kind::cast);
    }

    /** The subject that an address names; a page for any other is not found. */
    public <S extends Subject> S get(Class<S> kind, long id) {
        return find(kind, id)
                .orElseThrow(() -> new ResponseStatusException(
                        HttpStatus.NOT_FOUND,
                        "The register has no " + kind.getSimpleName().toLowerCase(Locale.ROOT) + " " + id + "."));
    }

    /** The instruments with this serial number, of any model. */
    List<Instrument> withSerial(String serial, boolean simulated) {
        return bySerial.getOrDefault(Words.key(serial), List.of()).stream()
                .map(id -> get(Instrument.class, id))
                .filter(instrument -> instrument.simulated() == simulated && Words.same(instrument.serial(), serial))
                .toList();
    }

    /** The instruments that a run or a file may mean. There are several only if it gives no model. */
    public List<Instrument> named(String serial, String model, boolean simulated) {
        return withSerial(serial, simulated).stream()
                .filter(instrument -> instrument.isNamedBy(serial, model))
                .toList();
    }

    Optional<Customer> customer(String name) {
        String key = Words.key(name);
        return all(Customer.class).stream()
                .filter(customer -> Words.key(customer.name()).equals(key))
                .findFirst();
    }

    <S extends Subject> List<S> of(Instrument instrument, Class<S> kind) {
        return byInstrument.getOrDefault(instrument.id(), List.of()).stream()
                .flatMap(id -> find(kind, id).stream())
                .toList();
    }

    /** Those that are not withdrawn, the oldest first. */
    List<Calibration> calibrations(Instrument instrument) {
        return of(instrument, Calibration.class).stream()
                .filter(calibration -> !calibration.withdrawn())
                .sorted(Comparator.comparing(
                        calibration -> calibration.heading().date()))
                .toList();
    }

    /** The latest certificate with a due date, for each gas. The most recent of them comes first. */
    List<Calibration> inForce(Instrument instrument) {
        List<Calibration> newestFirst = new ArrayList<>(calibrations(instrument));
        Collections.reverse(newestFirst);
        Map<String, Calibration> byGas = new LinkedHashMap<>();
        newestFirst.stream()
                .filter(calibration -> calibration.heading().due() != null)
                .forEach(calibration -> byGas.putIfAbsent(calibration.heading().gas(), calibration));
        return List.copyOf(byGas.values());
    }

    /** When an instrument falls due: by its most recent certificate in force, or else as its own entry says. */
    Optional<LocalDate> due(Instrument instrument) {
        return inForce(instrument).stream()
                .findFirst()
                .map(calibration -> calibration.heading().due())
                .or(() -> Optional.ofNullable(instrument.due()));
    }

    List<Budget.Term> terms(Instrument instrument) {
        return of(instrument, Budget.class).stream()
                .flatMap(budget -> budget.terms().stream())
                .toList();
    }

    /** The finding that makes a certificate of this date unfit for use. */
    Optional<Finding> findingAgainst(Instrument instrument, LocalDate calibrated) {
        return of(instrument, Finding.class).stream()
                .filter(finding -> !finding.withdrawn() && calibrated.isBefore(finding.found()))
                .findFirst();
    }
}
