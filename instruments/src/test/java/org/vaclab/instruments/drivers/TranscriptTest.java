package org.vaclab.instruments.drivers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TranscriptTest {
    /** These take CR, LF or both as a line's end, so they cannot wait for the LF. */
    private static final List<String> ANY_LINE_END = List.of("scpi", "custom", "granville");

    @ParameterizedTest
    @MethodSource("org.vaclab.instruments.drivers.Transcript#all")
    void sendsTheRequestsAndUnderstandsTheWholeReply(Transcript transcript) {
        Playback line = new Playback(
                transcript.exchanges().stream().map(Transcript.Exchange::reply).toList());

        String outcome = transcript.player().apply(line);

        assertThat(line.requests())
                .isEqualTo(transcript.exchanges().stream()
                        .map(Transcript.Exchange::request)
                        .toList());
        assertThat(line.leftOver()).isIn("", ANY_LINE_END.contains(transcript.driver()) ? "\n" : "");
        if (Conversation.isNumber(transcript.outcome()) && Conversation.isNumber(outcome)) {
            assertThat(Double.parseDouble(outcome))
                    .isCloseTo(Double.parseDouble(transcript.outcome()), withinPercentage(1e-7));
        } else {
            assertThat(outcome).isEqualTo(transcript.outcome());
        }
    }

    @Test
    void everyDriverHasTranscripts() {
        assertThat(Transcript.all()).extracting(Transcript::driver).containsAll(Driver.names());
    }

    @Test
    void aCdgIsNotReadAcrossTwoFramesWhoseBytesHappenToAddUp() {
        // 0x0703 counts of 32000 on a 10 Torr range. From its fifth byte on, the stream also has a valid checksum.
        String frame = "\u0007\u0003\u0010\u0018\u0007\u0003\u0014\u0004";
        for (int variable = 0; variable < 256; variable++) {
            String body = frame.substring(0, 6) + (char) variable + frame.charAt(7);
            String whole = body + (char) (body.substring(1).chars().sum() % 256);
            String outcome = new Transcript("inficon-cdg", "", "", "read", "", List.of())
                    .player()
                    .apply(new Playback(List.of(whole.repeat(4).substring(4))));
            assertThat(Double.parseDouble(outcome))
                    .isCloseTo(0x0703 / 32_000.0 * 10 * 101_325 / 760, withinPercentage(1e-9));
        }
    }
}
