package org.vaclab.uncertainty.evaluation;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaclab.uncertainty.input.InputException;
import org.vaclab.uncertainty.input.Node;
import org.vaclab.uncertainty.input.Spelling;
import org.vaclab.uncertainty.tables.Table;
import org.vaclab.uncertainty.units.Dimension;
import org.vaclab.uncertainty.units.Unit;

/** Reads headers: the product's own words, and those that the set-up maps to them under {@code columns}. */
final class Headers {
    private static final int LONGEST = 200;
    private static final Set<String> BOOKKEEPING = Set.of(
            "series",
            "time",
            "timestamp",
            "date",
            "target",
            "note",
            "notes",
            "comment",
            "comments",
            "remark",
            "remarks",
            "operator",
            "entries",
            "phase",
            "ignore");
    private static final Pattern BRACKETS = Pattern.compile("(.*)(?:\\[([^\\[]*)\\]|\\(([^(]*)\\))");
    private static final Pattern AFTER_MARK = Pattern.compile("(.+?)(?: in | ?/ ?|, ?)(.+)");
    private static final Pattern LAST_WORD = Pattern.compile("(.+)[ _](\\S+)");
    private static final Pattern GAUGE = Pattern.compile("(?i)(reference|uuc)(?:[ _:-]+(.+)|(\\d+))?");
    private static final Pattern ZERO = Pattern.compile("(?i)zero[ _-]+(.+)|(.+?)[ _-]+zero");

    /** A header split into its words and its unit. The unit is kept as text where square brackets hold an unknown one. */
    private record Parts(
            String words, @Nullable Unit unit, @Nullable String unknownUnit) {}

    private record Mapping(Header meaning, Node place) {}

    private final Map<String, Variable> variables;
    private final Map<String, Mapping> mappings = new LinkedHashMap<>();

    Headers(Map<String, Variable> variables, Optional<Node> columns) {
        this.variables = variables;
        columns.ifPresent(node -> node.entries().forEach(this::map));
    }

    /** Either side may be the file's header: {@code P ref: reference [mbar]} or {@code reference: P ref}. */
    private void map(String key, Node node) {
        String other = node.isMap()
                ? node.allow("as", "header", "unit")
                        .find("as")
                        .or(() -> node.find("header"))
                        .map(Node::text)
                        .orElse(key)
                : node.text();
        Unit unit = node.isMap()
                ? node.find("unit").map(text -> text.as(Unit::parse)).orElse(null)
                : null;
        Parts left = parts(key);
        Parts right = parts(other);
        if (right.unknownUnit != null) {
            node.as(text -> Unit.parse(Objects.requireNonNull(right.unknownUnit)));
        }
        Header meaning = meaning(right);
        String theirs = left.words;
        if (meaning.kind() == Header.Kind.UNKNOWN
                || (node.isMap() && node.find("header").isPresent())) {
            meaning = meaning(left);
            Optional<Unit> alone = Unit.find(other);
            theirs = alone.isPresent() ? left.words : right.words;
            meaning = meaning.withUnit(alone.orElse(right.unit));
        }
        if (meaning.kind() == Header.Kind.UNKNOWN) {
            throw node.error(
                    Spelling.quote(other) + " is no column of this method; " + Spelling.suggest(right.words, names()));
        }
        mappings.put(Header.key(theirs), new Mapping(meaning.withUnit(unit), node));
    }

    List<String> names() {
        return Stream.concat(Stream.of("point", "reference", "uuc"), variables.keySet().stream())
                .toList();
    }

    /** How much a row looks like the header. Words such as date or operator count little, since metadata has them too. */
    int known(List<String> cells) {
        return cells.stream()
                .map(cell -> mapped(parts(cell)))
                .filter(header -> header.kind() != Header.Kind.UNKNOWN)
                .mapToInt(header -> !header.kind().holdsNumbers() ? 1 : header.unit() == null ? 10 : 13)
                .sum();
    }

    List<Header> read(Table table) {
        List<Header> headers = new ArrayList<>();
        Map<String, Mapping> unused = new LinkedHashMap<>(mappings);
        for (String cell : table.header().cells()) {
            Parts parts = parts(cell);
            Header header = mapped(parts);
            unused.remove(Header.key(parts.words));
            try {
                if (header.kind().holdsNumbers() && header.unit() == null && parts.unknownUnit != null) {
                    Unit.parse(parts.unknownUnit);
                }
                if (parts.unit != null && header.kind().holdsNumbers() && !parts.unit.equals(header.unit())) {
                    throw new InputException("the set-up gives it the unit " + header.unit()
                            + " under \"columns\"; remove one of the two");
                }
            } catch (InputException e) {
                throw new InputException(table.place(table.header(), headers.size()) + ": " + e.getMessage(), e);
            }
            headers.add(header);
        }
        for (Map.Entry<String, Mapping> entry : unused.entrySet()) {
            throw entry.getValue()
                    .place
                    .error(table.source() + " has no such column; "
                            + Spelling.suggest(entry.getKey(), table.header().cells()));
        }
        return headers;
    }

    private Header mapped(Parts parts) {
        Mapping mapping = mappings.get(Header.key(parts.words));
        if (mapping == null) {
            return meaning(parts);
        }
        return mapping.meaning.unit() == null ? mapping.meaning.withUnit(parts.unit) : mapping.meaning;
    }

    private Header meaning(Parts parts) {
        String key = Header.key(parts.words);
        Header.Kind kind = Header.Kind.UNKNOWN;
        Matcher zero = ZERO.matcher(parts.words);
        Matcher gauge = GAUGE.matcher(parts.words);
        if (variables.containsKey(key)) {
            kind = Header.Kind.INPUT;
        } else if (key.equals("point") || key.equals("gas")) {
            kind = key.equals("gas") ? Header.Kind.GAS : Header.Kind.POINT;
        } else if (BOOKKEEPING.contains(key)) {
            kind = Header.Kind.BOOKKEEPING;
        } else if (zero.matches()) {
            Header owner = meaning(new Parts(Objects.requireNonNullElse(zero.group(1), zero.group(2)), null, null));
            if (owner.kind().holdsNumbers() && owner.kind() != Header.Kind.ZERO) {
                return new Header(Header.Kind.ZERO, "zero " + owner.name(), parts.unit);
            }
        } else if (gauge.matches()) {
            String role = gauge.group(1).toLowerCase(Locale.ROOT);
            String name = Objects.requireNonNullElse(gauge.group(2), Objects.toString(gauge.group(3), ""))
                    .replaceFirst("^\\((.*)\\)$", "$1")
                    .replaceFirst("(?i)\\bas[ _-]found$", "as found")
                    .replaceFirst("(?i)\\bas[ _-]left$", "as left");
            return new Header(
                    role.equals("uuc") ? Header.Kind.UUC : Header.Kind.REFERENCE,
                    (role + " " + name).strip(),
                    parts.unit);
        }
        return new Header(kind, key, parts.unit);
    }

    private static Parts parts(String cell) {
        if (cell.length() > LONGEST) {
            return new Parts("", null, null);
        }
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replaceAll("(?U)\\s+", " ")
                .replaceFirst("^# ?", "")
                .strip();
        Matcher brackets = BRACKETS.matcher(text);
        if (brackets.matches()) {
            String square = brackets.group(2);
            Unit unit = Unit.find(Objects.requireNonNullElse(square, brackets.group(3))
                            .strip())
                    .orElse(null);
            if (unit != null || square != null) {
                return new Parts(brackets.group(1).strip(), unit, unit == null && !square.isBlank() ? square : null);
            }
        }
        // A bare "A" or "2" after "uuc" is the gauge's name, so only a unit of pressure may follow without a mark.
        return split(AFTER_MARK.matcher(text), unit -> !unit.equals(Unit.ONE))
                .or(() ->
                        split(LAST_WORD.matcher(text), unit -> unit.dimension().equals(Dimension.PRESSURE)))
                .orElse(new Parts(text, null, null));
    }

    private static Optional<Parts> split(Matcher matcher, Predicate<Unit> acceptable) {
        return matcher.matches()
                ? Unit.find(matcher.group(2))
                        .filter(acceptable)
                        .map(unit -> new Parts(matcher.group(1).strip(), unit, null))
                : Optional.empty();
    }
}
