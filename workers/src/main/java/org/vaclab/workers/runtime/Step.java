package org.vaclab.workers.runtime;

/** One topic of the catalogue. It may run twice, so it states goals and keeps no state of its own. */
@FunctionalInterface
public interface Step {
    /**
     * An {@code InputException} fails the step at once; any other exception is retried as often as the catalogue says.
     * Then the rig is made safe and a person decides.
     */
    void run(Job job);
}
