package org.vaclab.workers.runtime;

/** Ends a step whose run was paused or aborted, or whose worker is stopping or has lost its server. */
final class Cancelled extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Cancelled() {
        super("The step was cancelled", null, false, false);
    }
}
