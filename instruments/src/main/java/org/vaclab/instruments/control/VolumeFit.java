package org.vaclab.instruments.control;

import java.util.OptionalDouble;

/** Fits flow = capacity · dp/dt + speed · p to the cycles of an approach, by least squares. */
final class VolumeFit {
    /** The two terms must differ at least this much in their course over time to be told apart. */
    private static final double LEAST_INDEPENDENCE = 1e-3;

    private double riseRise;
    private double riseLevel;
    private double levelLevel;
    private double riseFlow;
    private double levelFlow;
    private int count;

    void add(double flow, double pascalsPerSecond, double pascals) {
        riseRise += pascalsPerSecond * pascalsPerSecond;
        riseLevel += pascalsPerSecond * pascals;
        levelLevel += pascals * pascals;
        riseFlow += pascalsPerSecond * flow;
        levelFlow += pascals * flow;
        count++;
    }

    /** Empty while the data cannot tell, and where the pump empties the chamber so fast that its volume is lost in the lags. */
    OptionalDouble capacity(double shortestSeconds) {
        double determinant = riseRise * levelLevel - riseLevel * riseLevel;
        if (count < 4 || determinant <= LEAST_INDEPENDENCE * riseRise * levelLevel) {
            return OptionalDouble.empty();
        }
        double capacity = (riseFlow * levelLevel - levelFlow * riseLevel) / determinant;
        double speed = (levelFlow * riseRise - riseFlow * riseLevel) / determinant;
        return capacity > Math.abs(speed) * shortestSeconds ? OptionalDouble.of(capacity) : OptionalDouble.empty();
    }
}
