package org.vaclab.server.traceability;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.vaclab.server.register.Curve;
import org.vaclab.uncertainty.input.InputException;
import org.vaclab.uncertainty.input.Node;

/** Puts a reference's newly found errors into a run's set-up, in place of those of its certificate. */
final class RevisedSetUp {
    private RevisedSetUp() {}

    /** @throws InputException if one of the roles is no reference gauge of this set-up */
    static String of(String setUp, Map<String, Curve> errorsByRole) {
        Node root = Node.parse(setUp, "setup.yaml");
        Map<String, Object> references = new LinkedHashMap<>();
        root.find("references").ifPresent(given -> references.putAll(given.plainMap()));
        errorsByRole.forEach((role, errors) -> {
            Node reference = root.find("references")
                    .flatMap(given -> given.find(role))
                    .filter(given -> given.find("certificate").isPresent())
                    .orElseThrow(() ->
                            new InputException(role + " does not enter this method through a certificate's rows"));
            Map<String, Object> settings = reference.plainMap();
            settings.put(
                    "certificate",
                    revise(Curve.read(reference.get("certificate")), errors).setUp());
            references.put(role, settings);
        });
        Map<String, Object> revised = root.plainMap();
        revised.put("references", references);
        return Node.toYaml(revised);
    }

    /**
     * The certificate over its old range, with the new errors and the larger of the two uncertainties. Beyond the new
     * errors' range, it is moved by as much as at the nearer end of it. A single new error holds everywhere.
     */
    static Curve revise(Curve certificate, Curve errors) {
        boolean uniform = errors.rows().size() == 1;
        List<Curve.Row> rows = new ArrayList<>();
        Stream.concat(certificate.rows().stream(), uniform ? Stream.empty() : errors.rows().stream())
                .map(Curve.Row::at)
                .distinct()
                .sorted()
                .forEach(at -> certificate.at(at).ifPresent(old -> {
                    Curve.Row found = uniform
                            ? errors.rows().get(0)
                            : errors.at(at).orElseGet(() -> movedLikeNearest(old, certificate, errors));
                    double foundU = Objects.requireNonNullElse(found.expandedU(), 0.0) * old.k() / found.k();
                    if (rows.isEmpty() || old.at() > rows.get(rows.size() - 1).at() * (1 + 1e-9)) {
                        rows.add(new Curve.Row(
                                old.at(),
                                found.value(),
                                Math.max(Objects.requireNonNullElse(old.expandedU(), 0.0), foundU),
                                old.k()));
                    }
                }));
        return Curve.relativeErrors(rows);
    }

    private static Curve.Row movedLikeNearest(Curve.Row old, Curve certificate, Curve errors) {
        Curve.Row end = errors.rows()
                .get(old.at() < errors.rows().get(0).at() ? 0 : errors.rows().size() - 1);
        Curve.Row there = certificate
                .at(end.at())
                .orElseThrow(() -> new InputException(
                        "the new errors were found outside the range of the certificate that served"));
        return new Curve.Row(old.at(), old.value() + end.value() - there.value(), end.expandedU(), end.k());
    }
}
