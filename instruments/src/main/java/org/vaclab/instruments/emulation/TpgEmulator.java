package org.vaclab.instruments.emulation;

import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;
import org.vaclab.instruments.devices.Reading;
import org.vaclab.instruments.devices.Switch;
import org.vaclab.uncertainty.input.Node;

/** A TPG or VGC controller set to mbar. It streams its readings from power-up until it hears a first character. */
final class TpgEmulator extends Emulator {
    private static final String ACK = "\u0006\r\n";
    private static final String NAK = "\u0015\r\n";
    private static final String SYNTAX_ERROR = "0001";
    private static final String BAD_PARAMETER = "0010";

    private final boolean vgc;
    private int channels = 2;
    private boolean streaming = true;
    private Supplier<String> data = () -> "0000";

    TpgEmulator(Node device) {
        vgc = says(device, "dialect", "vgc");
    }

    @Override
    int channel(Node role) {
        int channel = super.channel(role);
        channels = Math.max(channels, channel);
        return channel;
    }

    @Override
    int requestLength(StringBuilder bytes) {
        streaming = false;
        for (int i = 0; i < bytes.length(); i++) {
            if (bytes.charAt(i) == '\r' || bytes.charAt(i) == '\u0005' || bytes.charAt(i) == '\u0003') {
                return i + 1;
            }
        }
        return 0;
    }

    @Override
    String unasked() {
        return streaming ? eachChannel(this::pressure) + "\r\n" : "";
    }

    @Override
    String answer(String request) {
        if (request.endsWith("\u0005")) {
            return data.get() + "\r\n";
        }
        if (request.endsWith("\u0003")) {
            return "";
        }
        String[] fields = request.strip().replace(" ", "").split(",", -1);
        String mnemonic = fields[0];
        int channel = mnemonic.length() == 3 && mnemonic.startsWith("PR") ? mnemonic.charAt(2) - '0' : 0;
        if (channel >= 1 && channel <= channels) {
            return accept(() -> pressure(channel));
        }
        return switch (mnemonic) {
            case "PRX" -> accept(() -> eachChannel(this::pressure));
            case "UNI" -> fields.length == 1 ? accept(() -> "0") : refuse(BAD_PARAMETER);
            case "SEN" -> vgc ? refuse(SYNTAX_ERROR) : switches(fields, this::power, "1", "2");
            case "HVC" -> vgc ? switches(fields, this::power, "0", "1") : refuse(SYNTAX_ERROR);
            case "DGS" -> switches(fields, this::degas, "0", "1");
            default -> refuse(SYNTAX_ERROR);
        };
    }

    private String switches(String[] fields, Function<Integer, Optional<Switch>> switches, String off, String on) {
        if (fields.length != 1 && fields.length != channels + 1) {
            return refuse(BAD_PARAMETER);
        }
        for (int channel = 1; channel < fields.length; channel++) {
            boolean goal = fields[channel].equals(on);
            if (goal || fields[channel].equals(off)) {
                switches.apply(channel).filter(target -> target.isOn() != goal).ifPresent(target -> target.set(goal));
            }
        }
        return accept(() -> eachChannel(channel ->
                switches.apply(channel).map(target -> target.isOn() ? on : off).orElse("0")));
    }

    private String eachChannel(Function<Integer, String> field) {
        StringJoiner all = new StringJoiner(",");
        for (int channel = 1; channel <= channels; channel++) {
            all.add(field.apply(channel));
        }
        return all.toString();
    }

    private String pressure(int channel) {
        if (!hasSensor(channel)) {
            return "5,2.0000E-2";
        }
        Reading reading = reading(channel);
        if (reading instanceof Reading.Value value) {
            return "0," + Digits.signed(Digits.scientific(value.si() / 100, 4));
        }
        return switch (status(reading)) {
            case UNDERRANGE -> "1,+5.0000E-09";
            case OVERRANGE -> "2,+1.0000E+03";
            case FAULT -> "3,+0.0000E+00";
            case OFF -> "4,+0.0000E+00";
        };
    }

    private String accept(Supplier<String> query) {
        data = query;
        return ACK;
    }

    private String refuse(String error) {
        data = () -> error;
        return NAK;
    }
}
