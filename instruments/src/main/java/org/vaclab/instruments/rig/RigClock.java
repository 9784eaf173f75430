package org.vaclab.instruments.rig;

import java.util.concurrent.locks.LockSupport;

/** A rig's own time: the wall clock for a real rig, and virtual time for a simulated one. */
public interface RigClock {

    /** Seconds since 1970. They never run backwards while the process lives, even if the computer's clock is set. */
    static RigClock wall() {
        double start = System.currentTimeMillis() / 1e3;
        long startNanos = System.nanoTime();
        return new RigClock() {
            @Override
            public double seconds() {
                return start + (System.nanoTime() - startNanos) / 1e9;
            }

            @Override
            public void sleep(double leastSeconds, double mostSeconds) {
                // In slices, so that a wait soon notices that it was cancelled.
                LockSupport.parkNanos((long) Math.ceil(Math.min(leastSeconds, 0.25) * 1e9));
            }

            @Override
            public boolean isVirtual() {
                return false;
            }
        };
    }

    double seconds();

    /**
     * Lets about the shorter time pass; the caller looks at the clock afterwards. A virtual clock goes on towards the
     * longer time for as long as nothing on the rig changes, which spares the polling cycles that would find nothing.
     */
    void sleep(double leastSeconds, double mostSeconds);

    /** Whether time passes only in {@link #sleep}, so that nothing needs watching between waits. */
    boolean isVirtual();
}
