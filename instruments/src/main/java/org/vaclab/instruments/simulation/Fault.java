package org.vaclab.instruments.simulation;

import java.util.List;
import java.util.stream.Stream;
import org.vaclab.uncertainty.input.InputException;
import org.vaclab.uncertainty.input.Spelling;

/** What can be made to go wrong on a simulated rig. Its {@code toString} is the name that {@link #named} takes. */
public enum Fault {
    /** The chamber springs a leak when it is first pumped down again after gas was let in. */
    LEAK,
    /** The chamber's walls give off too much gas for the static method. */
    OUTGASSING,
    /** The room warms by 3 K an hour, up to 8 K. */
    TEMPERATURE_DRIFT,
    /** The first reference reads higher by 6 % an hour, up to 20 %. */
    REFERENCE_DRIFT,
    /** The first reference's device stops answering five minutes after gas was first let in. */
    GAUGE_SILENT;

    public static List<String> names() {
        return Stream.of(values()).map(Fault::toString).toList();
    }

    /** @throws InputException if there is no such fault */
    public static Fault named(String name) {
        if (!names().contains(name)) {
            throw new InputException(
                    "there is no fault " + Spelling.quote(name) + "; " + Spelling.suggest(name, names()));
        }
        return values()[names().indexOf(name)];
    }

    @Override
    public String toString() {
        return Spelling.kebab(this);
    }
}
