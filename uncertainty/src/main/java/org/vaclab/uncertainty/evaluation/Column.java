package org.vaclab.uncertainty.evaluation;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.vaclab.uncertainty.input.InputException;
import org.vaclab.uncertainty.tables.Cell;
import org.vaclab.uncertainty.tables.Table;
import org.vaclab.uncertainty.units.Dimension;
import org.vaclab.uncertainty.units.Unit;

/** A column of numbers, all of one kind. Rows are counted from 0. */
final class Column {
    final Header header;
    private final Table table;
    private final int position;
    private final List<Cell> cells;
    private final double[] si;
    private final int firstValue;

    Column(Header header, Table table, int position, List<Cell> cells) {
        this.header = header;
        this.table = table;
        this.position = position;
        this.cells = cells;
        si = new double[cells.size()];
        firstValue = IntStream.range(0, si.length)
                .filter(row -> cells.get(row) instanceof Cell.Value)
                .findFirst()
                .orElse(-1);
        for (int row = 0; row < si.length; row++) {
            if (cells.get(row) instanceof Cell.Value value) {
                Dimension kind = value.quantity().dimension();
                if (!kind.equals(unit().dimension())) {
                    throw new InputException(place(row) + ": this is " + kind + ", but line "
                            + table.rows().get(firstValue).line() + " has " + unit().dimension()
                            + "; give each cell its unit, or put one in the header");
                }
                si[row] = header.kind() == Header.Kind.ZERO
                        ? value.quantity().difference().si()
                        : value.quantity().si();
            }
        }
    }

    Cell cell(int row) {
        return cells.get(row);
    }

    double si(int row) {
        return si[row];
    }

    /** The unit of the first value. */
    Unit unit() {
        return firstValue >= 0 && cells.get(firstValue) instanceof Cell.Value value
                ? value.quantity().unit()
                : Objects.requireNonNullElse(header.unit(), Unit.PASCAL);
    }

    /** Whether some of these rows are in sccm or its like and others are not, so that they have no mean. */
    boolean mixesFlows(List<Integer> rows) {
        return rows.stream()
                        .map(cells::get)
                        .filter(Cell.Value.class::isInstance)
                        .map(cell -> ((Cell.Value) cell).quantity().unit().isStandardFlow())
                        .distinct()
                        .count()
                > 1;
    }

    boolean lacksUnit() {
        return header.unit() == null && unit().equals(Unit.ONE);
    }

    void require(Dimension dimension, String otherWayOut) {
        if (firstValue < 0 || unit().dimension().equals(dimension)) {
            return;
        }
        String place = table.place(table.header(), position);
        if (lacksUnit()) {
            throw new InputException(place + ": the unit is missing; write it in the header, as in \"" + header.name()
                    + " [" + dimension.siSymbol() + "]\", or under \"columns\" in the set-up");
        }
        throw new InputException(place + ": " + unit() + " is the unit of " + unit().dimension() + ", but " + dimension
                + " is needed; correct the unit" + otherWayOut);
    }

    String place(int row) {
        return table.place(table.rows().get(row), position);
    }
}
