package org.vaclab.uncertainty.vacuum;

import org.vaclab.uncertainty.gum.Uncertain;

/** Conductances in molecular flow, in m³/s, from lengths in m and temperatures in K (ISO 21360). */
public final class Conductance {
    private Conductance() {}

    /** A thin orifice: C = √(π R T / (32 M)) · d² / (1 + L/d). */
    public static Uncertain ofOrifice(Gas gas, Uncertain temperature, Uncertain diameter, Uncertain thickness) {
        Uncertain root = temperature
                .times(Math.PI * Gas.R / (32 * gas.molarMassKgPerMol()))
                .sqrt();
        return root.times(diameter.squared()).over(thickness.over(diameter).plus(1));
    }

    /** A round tube of any length: C = (c̄ A / 4)(14 + 4 l/a) / (14 + 18 l/a + 3 (l/a)²). */
    public static double ofTube(Gas gas, double temperatureK, double boreMetres, double lengthMetres) {
        double x = lengthMetres / boreMetres;
        double area = Math.PI * boreMetres * boreMetres / 4;
        return gas.meanSpeedMetresPerSecond(temperatureK) * area / 4 * (14 + 4 * x) / (14 + 18 * x + 3 * x * x);
    }
}
