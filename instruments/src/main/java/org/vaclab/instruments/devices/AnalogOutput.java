package org.vaclab.instruments.devices;

import java.util.List;
import org.vaclab.instruments.devices.Reading.Status;
import org.vaclab.uncertainty.input.Node;
import org.vaclab.uncertainty.units.Dimension;
import org.vaclab.uncertainty.units.Quantity;

/**
 * The curve of a transmitter's output: a table of signals (volts or amperes) against values, interpolated linearly in
 * the value or in its logarithm. Two points make a straight line.
 */
public final class AnalogOutput {
    /** A linear transducer still measures a little below its zero and above its full scale. */
    private static final double LINEAR_MARGIN = 0.05;
    /** Near enough that a pulled cable, at 0 V or 0 mA, is a fault and not a good vacuum wherever the curve allows. */
    private static final double FAULT_MARGIN = 0.15;

    private enum Curve {
        LINEAR,
        LOGARITHMIC
    }

    private record Span(double low, double high) {
        Span widened(double fraction) {
            return new Span(low - fraction * (high - low), high + fraction * (high - low));
        }

        static Span of(Node pair, Dimension signal) {
            List<Node> ends = pair.list();
            if (ends.size() != 2 || ends.get(0).si(signal) >= ends.get(1).si(signal)) {
                throw pair.error("give the lowest and the highest signal, like [0.5 V, 9.5 V]");
            }
            return new Span(ends.get(0).si(signal), ends.get(1).si(signal));
        }
    }

    private final boolean logarithmic;
    private final Measured measures;
    private final double[] signals;
    /** The values, or their logarithms. */
    private final double[] ordinates;

    private final Span valid;
    private final Span sound;

    /** Reads the keys {@code curve}, {@code points}, {@code valid} and {@code fault-outside}. */
    public AnalogOutput(Node analog, Dimension signal) {
        analog.allow("curve", "points", "valid", "fault-outside");
        logarithmic = analog.get("curve").choice(Curve.class) == Curve.LOGARITHMIC;
        List<Node> points = analog.get("points").list();
        if (points.size() < 2
                || points.stream()
                        .anyMatch(point -> !point.isList() || point.list().size() != 2)) {
            throw analog.get("points").error("give two or more pairs, like [[0 V, 0 Pa], [10 V, 1000 Pa]]");
        }
        Node first = points.get(0).list().get(1);
        measures = first.as(text -> Measured.in(Quantity.parse(text).unit()));
        signals = new double[points.size()];
        ordinates = new double[points.size()];
        for (int i = 0; i < points.size(); i++) {
            Node point = points.get(i);
            signals[i] = point.list().get(0).si(signal);
            double value = point.list().get(1).si(first.quantity().dimension());
            if (logarithmic && value <= 0) {
                throw point.error("a logarithmic curve needs values above zero");
            }
            ordinates[i] = logarithmic ? Math.log10(value) : value;
            if (i > 0 && (signals[i] <= signals[i - 1] || ordinates[i] <= ordinates[i - 1])) {
                throw point.error("both the signal and the value must rise from one point to the next");
            }
        }
        Span table = new Span(signals[0], signals[signals.length - 1]);
        valid = analog.find("valid")
                .map(pair -> Span.of(pair, signal))
                .orElse(table.widened(logarithmic ? 0 : LINEAR_MARGIN));
        sound = analog.find("fault-outside").map(pair -> Span.of(pair, signal)).orElse(valid.widened(FAULT_MARGIN));
        if (sound.low > valid.low || sound.high < valid.high) {
            throw analog.get("fault-outside").error("these limits must enclose the valid signals");
        }
    }

    public Measured measures() {
        return measures;
    }

    /** What a signal, in volts or amperes, means. */
    public Reading reading(double signal, String raw) {
        if (signal < sound.low || signal > sound.high) {
            return new Reading.NoValue(Status.FAULT, raw);
        }
        if (signal < valid.low || signal > valid.high) {
            return new Reading.NoValue(signal < valid.low ? Status.UNDERRANGE : Status.OVERRANGE, raw);
        }
        double ordinate = interpolate(signals, ordinates, signal);
        double value = logarithmic ? Math.pow(10, ordinate) : ordinate;
        return Double.isFinite(value) ? new Reading.Value(value, raw) : new Reading.NoValue(Status.FAULT, raw);
    }

    /** The signal that a transmitter gives for a reading. It saturates outside its range; off looks like a fault. */
    public double signal(Reading reading) {
        double under = (sound.low + valid.low) / 2;
        double over = (sound.high + valid.high) / 2;
        if (reading instanceof Reading.Value value) {
            double ordinate = logarithmic ? Math.log10(Math.max(value.si(), Double.MIN_NORMAL)) : value.si();
            return Math.max(under, Math.min(over, interpolate(ordinates, signals, ordinate)));
        }
        return switch (((Reading.NoValue) reading).status()) {
            case UNDERRANGE -> under;
            case OVERRANGE -> over;
            case OFF, FAULT -> sound.widened(FAULT_MARGIN).low;
        };
    }

    private static double interpolate(double[] xs, double[] ys, double x) {
        int i = 1;
        while (i < xs.length - 1 && x > xs[i]) {
            i++;
        }
        return ys[i - 1] + (x - xs[i - 1]) * (ys[i] - ys[i - 1]) / (xs[i] - xs[i - 1]);
    }
}
