package org.vaclab.instruments.emulation;

import java.util.stream.IntStream;
import org.vaclab.instruments.devices.Reading;
import org.vaclab.uncertainty.units.Unit;

/** A heated CDG in Torr that streams. Having no range of its own, it reports the smallest decade that holds the value. */
final class InficonCdgEmulator extends Emulator {
    private static final int COMMAND = 5;
    private static final Unit TORR = Unit.parse("Torr");

    @Override
    int requestLength(StringBuilder bytes) {
        return bytes.length() > 0 && bytes.charAt(0) != 3 ? 1 : bytes.length() < COMMAND ? 0 : COMMAND;
    }

    @Override
    String answer(String request) {
        return request.length() == COMMAND ? unasked() : "";
    }

    @Override
    String unasked() {
        Reading reading = reading(1);
        if (reading instanceof Reading.Value value) {
            double torr = TORR.fromSi(value.si());
            int decade = (int) Math.max(-3, Math.min(3, Math.ceil(Math.log10(Math.abs(torr)))));
            long counts = Math.round(torr / Math.pow(10, decade) * 32_000);
            return frame(0, 0, (int) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, counts)), decade);
        }
        return switch (status(reading)) {
            case UNDERRANGE -> frame(0, 0, Short.MIN_VALUE, 0);
            case OVERRANGE -> frame(0, 0, Short.MAX_VALUE, 0);
            case OFF -> frame(0b110, 0, 0, 0);
            case FAULT -> frame(0, 0x80, 0, 0);
        };
    }

    private static String frame(int status, int error, int counts, int decade) {
        StringBuilder body = new StringBuilder();
        IntStream.of(3, 0x90 | status, error, counts >> 8, counts, 20, decade + 3)
                .forEach(next -> body.append((char) (next & 0xFF)));
        return "\u0007" + body + (char) (body.chars().sum() & 0xFF);
    }
}
