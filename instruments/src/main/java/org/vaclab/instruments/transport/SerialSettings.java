package org.vaclab.instruments.transport;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vaclab.uncertainty.input.InputException;

/** The settings of a serial line, written as on a data sheet: {@code 9600 8N1}, or {@code 57600 8N1 xon-xoff}. */
public record SerialSettings(int baud, int dataBits, char parity, int stopBits, Handshake handshake) {
    private static final Pattern TEXT = Pattern.compile(
            "([1-9]\\d{1,6})(?:[ ,]+([78])([NEO])([12]))?(?:[ ,]+(xon-xoff|rts-cts))?", Pattern.CASE_INSENSITIVE);

    /** Flow control. */
    public enum Handshake {
        NONE(""),
        XON_XOFF(" xon-xoff"),
        RTS_CTS(" rts-cts");

        private final String suffix;

        Handshake(String suffix) {
            this.suffix = suffix;
        }
    }

    /** A baud rate alone means 8N1 with no handshake. */
    public static SerialSettings parse(String text) {
        Matcher parts = TEXT.matcher(text.strip());
        if (!parts.matches()) {
            throw new InputException("\"" + text + "\" is not a serial setting; write it like 9600 8N1 or 19200 7E1,"
                    + " followed by xon-xoff or rts-cts if the device needs a handshake");
        }
        boolean framed = parts.group(2) != null;
        Handshake handshake = Handshake.NONE;
        if (parts.group(5) != null) {
            handshake = parts.group(5).equalsIgnoreCase("xon-xoff") ? Handshake.XON_XOFF : Handshake.RTS_CTS;
        }
        return new SerialSettings(
                Integer.parseInt(parts.group(1)),
                framed ? Integer.parseInt(parts.group(2)) : 8,
                framed ? Character.toUpperCase(parts.group(3).charAt(0)) : 'N',
                framed ? Integer.parseInt(parts.group(4)) : 1,
                handshake);
    }

    @Override
    public String toString() {
        return baud + " " + dataBits + parity + stopBits + handshake.suffix;
    }
}
