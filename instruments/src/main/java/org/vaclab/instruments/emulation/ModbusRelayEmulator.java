package org.vaclab.instruments.emulation;

import java.util.HashSet;
import java.util.Set;
import org.vaclab.uncertainty.input.Node;

/** A relay board with functions 01 and 05, and as many banks of eight relays as its roles need. */
final class ModbusRelayEmulator extends Emulator {
    private static final int RTU_REQUEST = 8;
    private static final int TCP_HEADER = 6;

    private final boolean tcp;
    private final int address;
    private final Set<Integer> inverted = new HashSet<>();
    private final Set<Integer> energisedSpares = new HashSet<>();
    private int relays = 8;

    ModbusRelayEmulator(Node device) {
        tcp = says(device, "framing", "tcp");
        address = whole(device, "address", 1);
    }

    @Override
    int channel(Node role) {
        int relay = super.channel(role);
        relays = Math.max(relays, (relay + 7) / 8 * 8);
        if (role.find("inverted").map(Node::flag).orElse(false)) {
            inverted.add(relay);
        }
        return relay;
    }

    @Override
    int requestLength(StringBuilder bytes) {
        if (tcp) {
            int length = bytes.length() < TCP_HEADER ? Integer.MAX_VALUE : TCP_HEADER + bytes.charAt(5);
            return bytes.length() < length ? 0 : length;
        }
        if (bytes.length() < RTU_REQUEST) {
            return 0;
        }
        // Noise is dropped a byte at a time, until a frame's CRC fits.
        return crc(bytes.substring(0, RTU_REQUEST)) == 0 ? RTU_REQUEST : 1;
    }

    @Override
    String answer(String request) {
        int start = tcp ? TCP_HEADER : 0;
        if (request.length() < start + 6 || request.charAt(start) != address) {
            return "";
        }
        String body = (char) address + obey(request.substring(start + 1, start + 6));
        if (tcp) {
            return request.substring(0, 5) + (char) body.length() + body;
        }
        int crc = crc(body);
        return body + (char) (crc & 0xFF) + (char) (crc >> 8);
    }

    private String obey(String pdu) {
        int function = pdu.charAt(0);
        int first = (pdu.charAt(1) << 8 | pdu.charAt(2)) + 1;
        int argument = pdu.charAt(3) << 8 | pdu.charAt(4);
        if (function != 1 && function != 5) {
            return exception(function, 1);
        }
        if (function == 1 ? argument < 1 || argument > 2000 : argument != 0 && argument != 0xFF00) {
            return exception(function, 3);
        }
        if (first + (function == 1 ? argument - 1 : 0) > relays) {
            return exception(function, 2);
        }
        if (function == 5) {
            energise(first, argument != 0);
            return pdu;
        }
        char[] bits = new char[(argument + 7) / 8];
        for (int i = 0; i < argument; i++) {
            if (isEnergised(first + i)) {
                bits[i / 8] = (char) (bits[i / 8] | 1 << i % 8);
            }
        }
        return "\u0001" + (char) bits.length + new String(bits);
    }

    private void energise(int relay, boolean energised) {
        power(relay).ifPresent(target -> target.set(energised != inverted.contains(relay)));
        if (energised) {
            energisedSpares.add(relay);
        } else {
            energisedSpares.remove(relay);
        }
    }

    private boolean isEnergised(int relay) {
        return power(relay)
                .map(target -> target.isOn() != inverted.contains(relay))
                .orElse(energisedSpares.contains(relay));
    }

    private static String exception(int function, int code) {
        return "" + (char) (function | 0x80) + (char) code;
    }

    /** Over a frame with its own CRC, the result is 0. */
    private static int crc(String bytes) {
        int crc = 0xFFFF;
        for (int i = 0; i < bytes.length(); i++) {
            crc ^= bytes.charAt(i);
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc & 1) == 0 ? crc >> 1 : crc >> 1 ^ 0xA001;
            }
        }
        return crc;
    }
}
