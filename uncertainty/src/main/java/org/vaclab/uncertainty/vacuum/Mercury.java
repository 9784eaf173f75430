package org.vaclab.uncertainty.vacuum;

import org.vaclab.uncertainty.gum.Uncertain;

/** The liquid of McLeod gauges and manometers. */
public final class Mercury {
    private Mercury() {}

    /** The density in kg/m³ at a temperature in K. From 0 to 40 °C it lies within 30 ppm of the CRC Handbook's table. */
    public static Uncertain density(Uncertain temperature) {
        Uncertain t = temperature.minus(273.15);
        Uncertain expansion = t.times(1.5558e-14)
                .plus(3.4980e-11)
                .times(t)
                .plus(5.4583e-9)
                .times(t)
                .plus(1.815868e-4)
                .times(t)
                .plus(1);
        return Uncertain.exact(13_595.08).over(expansion);
    }
}
