package org.vaclab.server.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.vaclab.instruments.devices.DeviceException;
import org.vaclab.instruments.emulation.EmulatorServer;
import org.vaclab.instruments.rig.RigFile;
import org.vaclab.instruments.rig.Role;
import org.vaclab.instruments.simulation.Fault;
import org.vaclab.instruments.simulation.Simulation;
import org.vaclab.instruments.simulation.Truth;
import org.vaclab.uncertainty.input.InputException;
import org.vaclab.uncertainty.units.Printing;
import org.vaclab.uncertainty.units.Unit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code vaclab emulate}. It serves until the process is stopped, and then tells what the gauges were exposed to. */
@Command(name = "emulate", description = "Runs a simulated rig in real time, on TCP ports or serial lines.")
@SuppressWarnings("NullAway.Init")
final class EmulateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "RIG", description = "A rig file with a simulation section.")
    private Path path;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the instruments' errors (default: 1).")
    private long seed = 1;

    @Option(
            names = "--fault",
            paramLabel = "NAME",
            description = "leak, outgassing, temperature-drift, reference-drift or gauge-silent.")
    private @Nullable String fault;

    @Override
    public Integer call() throws InterruptedException {
        RigFile file = RigFile.read(path);
        Simulation simulation =
                Simulation.start(file, seed, Optional.ofNullable(fault).map(Fault::named));
        List<String> manual =
                file.roles().stream().filter(Role::isManual).map(Role::name).toList();
        if (!manual.isEmpty()) {
            throw new InputException(path + ": nobody can read or work the manual roles of an emulated rig ("
                    + String.join(", ", manual) + "); give each a device, or use \"vaclab simulate\"");
        }
        PrintWriter out = spec.commandLine().getOut();
        Map<String, EmulatorServer> servers;
        try {
            servers = simulation.serve();
        } catch (DeviceException e) {
            spec.commandLine().getErr().println(e.getMessage());
            return Vaclab.NO;
        }
        Runtime.getRuntime().addShutdownHook(new Thread(() -> report(file, simulation.truth(), out)));
        file.devices()
                .forEach(device -> out.println(device.name() + ": "
                        + device.driver().name() + " on "
                        + Objects.requireNonNull(servers.get(device.name())).port()));
        out.println("The SIMULATED rig " + file.name() + " is ready. Stop it with Ctrl+C.");
        new CountDownLatch(1).await();
        return Vaclab.DONE;
    }

    private static void report(RigFile file, Truth truth, PrintWriter out) {
        for (Role role : file.roles()) {
            if (role.kind() == Role.Kind.GAUGE && role.gauge().isolationValve().isPresent()) {
                out.println(role + " was exposed to at most "
                        + Printing.quantity(truth.highestExposurePascals(role.name()), Unit.PASCAL));
            }
            if (role.kind() == Role.Kind.GAUGE && role.gauge().isSwitched()) {
                out.println(role + " was on at up to "
                        + Printing.quantity(truth.highestWhileOnPascals(role.name()), Unit.PASCAL));
            }
        }
    }
}
