package org.vaclab.instruments.rig;

/** An interlock refused a command, or acted during a step. The listener has already been given the trip. */
public final class InterlockException extends RigException {
    private static final long serialVersionUID = 1L;

    private final Trip.Interlock interlock;

    InterlockException(Trip trip) {
        super(trip.message());
        this.interlock = trip.interlock();
    }

    public Trip.Interlock interlock() {
        return interlock;
    }
}
