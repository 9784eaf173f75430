package org.vaclab.instruments.rig;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is left to do after {@link Rig#makeSafe}.
 *
 * @param failures sentences on the automatic roles that could not be set
 * @param chores what a person must do to the manual roles, in order
 */
public record SafeReport(List<String> failures, List<Chore> chores) {

    /** An action for a person, as {@link Hands#act} takes it. */
    public record Chore(Role role, Goal goal, String instruction) {}

    public boolean isSafe() {
        return failures.isEmpty() && chores.isEmpty();
    }

    /** The failures and then the instructions, as one text; empty if the rig is safe. */
    public String text() {
        return Stream.concat(failures.stream(), chores.stream().map(Chore::instruction))
                .collect(Collectors.joining(" "));
    }
}
