package org.vaclab.instruments.drivers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.BinaryOperator;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaclab.instruments.devices.DeviceException;
import org.vaclab.instruments.devices.DeviceException.Kind;
import org.vaclab.instruments.emulation.EmulatedLine;
import org.vaclab.instruments.transport.Line;
import org.vaclab.instruments.transport.Transport;

/** What every driver must cope with. A new driver joins by being listed. */
class ContractTest {
    /** Stands between a driver and its devices, and misbehaves as told. Time does not pass on it. */
    private static final class Wire implements Transport {
        private final Transport devices;
        private final StringBuilder waiting = new StringBuilder();
        private final List<String> replies = new ArrayList<>();
        private int bytesPerRead = Integer.MAX_VALUE;
        private BinaryOperator<String> delivery = (request, reply) -> reply;
        private boolean unplugged;

        Wire(Specimen... specimens) {
            devices = new EmulatedLine(
                            Stream.of(specimens).map(one -> one.emulator).toList())
                    .transport();
        }

        Line line() {
            return Line.over("wire", () -> {
                requirePlugged();
                return this;
            });
        }

        private void requirePlugged() {
            if (unplugged) {
                throw new DeviceException(Kind.NO_SUCH_PORT, "wire: unplugged");
            }
        }

        @Override
        public void write(byte[] bytes) {
            requirePlugged();
            devices.write(bytes);
            byte[] buffer = new byte[1024];
            String reply = new String(buffer, 0, devices.read(buffer, 0), ISO_8859_1);
            replies.add(reply);
            waiting.append(delivery.apply(new String(bytes, ISO_8859_1), reply));
        }

        @Override
        public int read(byte[] into, int timeoutMillis) {
            int count = Math.min(Math.min(into.length, bytesPerRead), waiting.length());
            System.arraycopy(waiting.substring(0, count).getBytes(ISO_8859_1), 0, into, 0, count);
            waiting.delete(0, count);
            return count;
        }

        @Override
        public void close() {
            waiting.setLength(0);
        }
    }

    static List<String> drivers() {
        return Driver.names();
    }

    static Stream<String> addressed() {
        return drivers().stream().filter(Specimen::isAddressed);
    }

    private static void assertFollows(Specimen device, BooleanSupplier isHigh) {
        for (boolean shown : List.of(true, false, true)) {
            device.show(shown);
            assertThat(isHigh.getAsBoolean()).isEqualTo(shown);
        }
    }

    private static void assertFails(BooleanSupplier reading, Kind kind) {
        assertThatThrownBy(reading::getAsBoolean)
                .isInstanceOfSatisfying(
                        DeviceException.class, e -> assertThat(e.kind()).isEqualTo(kind))
                .hasMessageStartingWith("wire");
    }

    @ParameterizedTest
    @MethodSource("drivers")
    void framesMayBeSplitAnywhere(String driver) {
        Specimen device = new Specimen(driver, 1);
        Wire wire = new Wire(device);
        BooleanSupplier isHigh = device.on(wire.line());
        for (wire.bytesPerRead = 1; wire.bytesPerRead < 20; wire.bytesPerRead++) {
            assertFollows(device, isHigh);
        }
    }

    @ParameterizedTest
    @MethodSource("drivers")
    void aReplyJoinedToACopyOfItselfCountsOnce(String driver) {
        Specimen device = new Specimen(driver, 1);
        Wire wire = new Wire(device);
        wire.delivery = (request, reply) -> reply + reply;
        assertFollows(device, device.on(wire.line()));
    }

    @ParameterizedTest
    @MethodSource("drivers")
    void anAdapterMayEchoEachRequest(String driver) {
        Specimen device = new Specimen(driver, 1);
        Wire wire = new Wire(device);
        wire.delivery = (request, reply) -> request + reply;
        BooleanSupplier isHigh = device.on(wire.line());
        assertFollows(device, isHigh);
        wire.delivery = (request, reply) -> request;
        assertFails(isHigh, Kind.SILENT);
    }

    @ParameterizedTest
    @MethodSource("drivers")
    void staleOutputIsNeverTheReading(String driver) {
        Specimen device = new Specimen(driver, 1);
        Wire wire = new Wire(device);
        BooleanSupplier isHigh = device.on(wire.line());
        assertThat(isHigh.getAsBoolean()).isFalse();
        String stale = String.join("", wire.replies).repeat(40);
        device.show(true);
        for (int cut = 0; cut < 30; cut++) {
            wire.waiting.append("Power up\r\n").append(stale, 0, stale.length() - cut);
            assertThat(isHigh.getAsBoolean()).isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("drivers")
    void aLateReplyIsNeverTakenForTheNextOne(String driver) {
        Specimen device = new Specimen(driver, 1);
        Wire wire = new Wire(device);
        BooleanSupplier isHigh = device.on(wire.line());
        assertThat(isHigh.getAsBoolean()).isFalse();
        for (int step = wire.replies.size(); step > 0; step--) {
            int late = wire.replies.size() + step;
            device.show(false);
            wire.delivery = (request, reply) -> {
                if (wire.replies.size() == late) {
                    device.show(true);
                    return "";
                }
                return wire.replies.size() == late + 1 ? wire.replies.get(late - 1) + reply : reply;
            };
            assertThat(isHigh.getAsBoolean()).as("reply %d is late", step).isTrue();
            assertFollows(device, isHigh);
        }
    }

    @ParameterizedTest
    @MethodSource("addressed")
    void anotherDevicesRepliesAreSkipped(String driver) {
        Specimen ours = new Specimen(driver, 1);
        Specimen other = new Specimen(driver, 2);
        Wire wire = new Wire(ours, other);
        Line line = wire.line();
        assertThat(other.on(line).getAsBoolean()).isFalse();
        String foreign = String.join("", wire.replies);
        BooleanSupplier isHigh = ours.on(line);
        wire.delivery = (request, reply) -> foreign + reply + foreign;
        assertFollows(ours, isHigh);
        wire.delivery = (request, reply) -> foreign;
        assertFails(isHigh, Kind.GARBLED);
    }

    @ParameterizedTest
    @MethodSource("addressed")
    void twoThreadsShareOneLine(String driver) throws Exception {
        Specimen first = new Specimen(driver, 1);
        Specimen second = new Specimen(driver, 2);
        Line line = new Wire(first, second).line();
        Function<Specimen, Runnable> polling = device -> () -> {
            BooleanSupplier isHigh = device.on(line);
            IntStream.range(0, 30).forEach(round -> assertFollows(device, isHigh));
        };
        Future<?> background = CompletableFuture.runAsync(polling.apply(first));
        polling.apply(second).run();
        background.get();
    }

    @ParameterizedTest
    @MethodSource("drivers")
    void aCableMayBePulledAndPutBack(String driver) {
        Specimen device = new Specimen(driver, 1);
        Wire wire = new Wire(device);
        BooleanSupplier isHigh = device.on(wire.line());
        assertFollows(device, isHigh);

        device.emulator.silentWhen(() -> true);
        assertFails(isHigh, Kind.SILENT);
        device.emulator.silentWhen(() -> false);
        assertFollows(device, isHigh);

        wire.unplugged = true;
        assertFails(isHigh, Kind.NO_SUCH_PORT);
        wire.unplugged = false;
        assertFollows(device, isHigh);
    }

    @ParameterizedTest
    @MethodSource("drivers")
    void aWrongBaudRateIsGarbled(String driver) {
        Specimen device = new Specimen(driver, 1);
        Wire wire = new Wire(device);
        wire.delivery = (request, reply) -> "\u00F8\u0080\u00FEx\r\n\u00E0".repeat(3);
        assertFails(device.on(wire.line()), Kind.GARBLED);
    }
}
