package org.vaclab.instruments.devices;

/** One channel of a device that can be read. Reading changes no setting that another user of the device relies on. */
public interface Sensor {

    /** Known from the configuration, without asking the device. */
    Measured measures();

    /** @throws DeviceException if there is no trustworthy answer */
    Reading read();
}
