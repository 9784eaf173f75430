package org.vaclab.instruments.drivers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaclab.instruments.transport.Transport;

/** Damages the replies of every transcript. Anything but an outcome or a {@code DeviceException} fails the test. */
class FuzzTest {
    private static final int ROUNDS = 300;
    private static final List<String> FAILURES = List.of("silent", "garbled");
    private static final List<String> AWKWARD = List.of(
            "NaN", "Infinity", "E999", "e-999", "9".repeat(400), "-", ";", ",", " ", "\r", "\r\n", "\0", "?", ";FF");

    static Stream<Transcript> checksummed() {
        return Transcript.all().stream()
                .filter(transcript -> transcript.driver().matches("pfeiffer.*|thyracont|inficon-cdg|modbus-relay"))
                .filter(transcript -> !transcript.device().contains("tcp") && !FAILURES.contains(transcript.outcome()));
    }

    @ParameterizedTest
    @MethodSource("org.vaclab.instruments.drivers.Transcript#all")
    void anyDamageGivesAReadingAStatusOrACleanError(Transcript transcript) {
        Random random = new Random(transcript.toString().hashCode());
        Function<Transport, String> player = transcript.player();
        for (int round = 0; round < ROUNDS; round++) {
            List<String> replies = replies(transcript);
            int which = random.nextInt(replies.size());
            for (int blows = 1 + random.nextInt(3); blows > 0; blows--) {
                replies.set(which, damage(replies.get(which), random));
            }
            assertThat(player.apply(new Playback(replies)))
                    .matches("-?\\d[\\d.E-]*|underrange|overrange|fault|on|off|done|silent|garbled|refused");
        }
    }

    @ParameterizedTest
    @MethodSource("checksummed")
    void noFlippedBitOrLostByteChangesWhatAChecksummedReplySays(Transcript transcript) {
        Function<Transport, String> player = transcript.player();
        String sound = player.apply(new Playback(replies(transcript)));
        for (int which = 0; which < transcript.exchanges().size(); which++) {
            String reply = transcript.exchanges().get(which).reply();
            for (int at = 0; at < reply.length(); at++) {
                for (int bit = 0; bit <= 8; bit++) {
                    String changed = bit == 8 ? "" : Character.toString(reply.charAt(at) ^ 1 << bit);
                    List<String> replies = replies(transcript);
                    replies.set(which, reply.substring(0, at) + changed + reply.substring(at + 1));
                    String outcome = player.apply(new Playback(replies));
                    // A sum modulo 64 misses bit 6, which turns an error code into an unknown one.
                    assertThat(outcome).as("%s", replies).isIn(sound, "silent", "garbled", "refused");
                }
            }
        }
    }

    private static List<String> replies(Transcript transcript) {
        return transcript.exchanges().stream()
                .map(Transcript.Exchange::reply)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static String damage(String reply, Random random) {
        int at = random.nextInt(reply.length() + 1);
        String head = reply.substring(0, at);
        String tail = reply.substring(Math.min(reply.length(), at + random.nextInt(2)));
        return switch (random.nextInt(6)) {
            case 0 -> head;
            case 1 -> tail;
            case 2 -> head + tail;
            case 3 -> head + (char) random.nextInt(256) + tail;
            case 4 -> head + random.nextInt(100) + tail;
            default -> head + AWKWARD.get(random.nextInt(AWKWARD.size())) + tail;
        };
    }
}
