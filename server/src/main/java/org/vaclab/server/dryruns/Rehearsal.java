package org.vaclab.server.dryruns;

import java.util.List;
import org.vaclab.workers.journal.Check;

/**
 * What one simulated run showed.
 *
 * @param reason why it ended without a certificate, or empty
 * @param references what the rig took from the register in place of its file's certificates and budgets
 * @param path each element that the run passed, in the order of first visits
 * @param trips the interlocks that acted, and the steps that failed
 */
public record Rehearsal(
        Ending ending,
        String reason,
        double rigSeconds,
        List<String> references,
        List<Visit> path,
        List<String> trips,
        List<Check> checks,
        List<Result> results) {

    /** How it ended. */
    public enum Ending {
        ISSUED("Would issue a certificate"),
        STOPPED("Stopped"),
        ENDLESS("Did not end"),
        REFUSED("Could not start");

        private final String words;

        Ending(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    /** @param work whether it is a step, a task or a wait */
    public record Visit(String process, String element, String name, boolean work, int times, double rigSeconds) {}

    /** One point, ready to print. */
    public record Result(String item, String point, String pressure, String value) {}

    static Rehearsal refused(String reason) {
        return new Rehearsal(Ending.REFUSED, reason, 0, List.of(), List.of(), List.of(), List.of(), List.of());
    }
}
