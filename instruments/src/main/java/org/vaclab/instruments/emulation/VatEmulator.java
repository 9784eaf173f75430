package org.vaclab.instruments.emulation;

import java.util.regex.Pattern;
import org.vaclab.instruments.devices.Reading;
import org.vaclab.instruments.devices.Reading.Status;
import org.vaclab.instruments.devices.SetPoint;
import org.vaclab.uncertainty.input.Node;
import org.vaclab.uncertainty.units.Dimension;

/** A VAT control valve in remote mode, with the finest spans. With no sensor for its position, it arrives at once. */
final class VatEmulator extends Emulator {
    private static final int POSITION = 1;
    private static final int PRESSURE = 2;
    private static final int POSITION_SPAN = 100_000;
    private static final int PRESSURE_SPAN = 1_000_000;
    private static final Pattern SET = Pattern.compile("R:\\d{6}|S:\\d{8}");

    private final String prefix;
    private final double fullScalePa;
    private boolean controllingPressure;

    VatEmulator(Node device) {
        prefix = device.find("address")
                .map(node -> "#" + Digits.padded(node.integer(), 3))
                .orElse("");
        fullScalePa = device.find("sensor-full-scale")
                .map(node -> node.si(Dimension.PRESSURE))
                .orElse(1.0);
    }

    @Override
    int channel(Node role) {
        return says(role, "measure", "pressure") ? PRESSURE : POSITION;
    }

    @Override
    int requestLength(StringBuilder bytes) {
        return bytes.indexOf("\n") + 1;
    }

    @Override
    String answer(String request) {
        return request.startsWith(prefix)
                ? prefix + obey(request.substring(prefix.length()).strip()) + "\r\n"
                : "";
    }

    private String obey(String command) {
        if (SET.matcher(command).matches()) {
            int counts = Integer.parseInt(command.substring(2));
            boolean pressure = command.startsWith("S");
            if (counts > (pressure ? PRESSURE_SPAN : POSITION_SPAN)) {
                return "E:000030";
            }
            if (!pressure) {
                return move((double) counts / POSITION_SPAN, "R:");
            }
            target(PRESSURE).ifPresent(target -> target.set(fullScalePa * counts / PRESSURE_SPAN));
            controllingPressure = target(PRESSURE).isPresent();
            return controllingPressure ? "S:" : "E:000040";
        }
        return switch (command) {
            case "C:" -> move(0, command);
            case "O:" -> move(1, command);
            case "i:21" -> "i:2121000000";
            case "i:38" ->
                "i:38"
                        + Digits.padded(
                                Math.round(
                                        controllingPressure
                                                ? target(PRESSURE).orElseThrow().get() / fullScalePa * PRESSURE_SPAN
                                                : goal() * POSITION_SPAN),
                                8);
            case "i:76" -> "i:76" + state();
            default -> "E:000020";
        };
    }

    private String move(double fraction, String acknowledgement) {
        controllingPressure = false;
        if (target(POSITION).isPresent()) {
            target(POSITION).get().set(fraction);
        } else {
            power(POSITION).ifPresent(valve -> valve.set(fraction > 0));
        }
        return acknowledgement;
    }

    private double goal() {
        return target(POSITION).map(SetPoint::get).orElseGet(() -> isOn(power(POSITION)) ? 1.0 : 0.0);
    }

    private String state() {
        double goal = goal();
        char mode = controllingPressure ? '5' : goal == 0 ? '3' : goal == 1 ? '4' : '2';
        long position = Math.round(goal * POSITION_SPAN);
        if (hasSensor(POSITION)) {
            position =
                    reading(POSITION) instanceof Reading.Value value ? Math.round(value.si() * POSITION_SPAN) : 999_999;
        }
        long pressure = 0;
        if (hasSensor(PRESSURE)) {
            Reading reading = reading(PRESSURE);
            if (reading instanceof Reading.Value value) {
                pressure = Math.max(
                        -PRESSURE_SPAN, Math.min(PRESSURE_SPAN, Math.round(value.si() / fullScalePa * PRESSURE_SPAN)));
            } else if (status(reading) == Status.OVERRANGE) {
                pressure = PRESSURE_SPAN;
            } else {
                mode = 'E';
            }
        }
        return Digits.padded(position, 6) + (pressure < 0 ? "-" : "0") + Digits.padded(Math.abs(pressure), 7) + "1"
                + mode + "0";
    }
}
