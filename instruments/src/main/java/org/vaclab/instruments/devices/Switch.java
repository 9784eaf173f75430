package org.vaclab.instruments.devices;

/** Something that is on or off. Commands state a goal, so they can be repeated. */
public interface Switch {

    /**
     * Returns once the device has accepted the goal. A pump or a filament may take longer to follow.
     *
     * @throws DeviceException if the device does not accept it
     */
    void set(boolean on);

    /** Asks the device; nothing is remembered. */
    boolean isOn();

    /** Which of a channel's switches is meant. */
    enum Purpose {
        /** A relay, a pump's motor, or a gauge's emission or high voltage. */
        POWER,
        DEGAS
    }
}
