package org.vaclab.instruments.devices;

/** A value that a device holds: a gas flow or a valve's position. */
public interface SetPoint {

    /** Known from the configuration, without asking the device. */
    Measured controls();

    /**
     * Returns once the device has accepted the goal, given in the SI unit of {@link #controls()}.
     *
     * @throws DeviceException if the device does not accept it, or it is out of the device's range
     */
    void set(double si);

    /** Asks the device for the set point in force, which it has rounded to its own resolution. */
    double get();
}
