package org.vaclab.server.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.vaclab.instruments.devices.Reading;
import org.vaclab.instruments.rig.Goal;
import org.vaclab.instruments.rig.Hands;
import org.vaclab.instruments.rig.Rig;
import org.vaclab.instruments.rig.RigException;
import org.vaclab.instruments.rig.RigFile;
import org.vaclab.instruments.rig.RigListener;
import org.vaclab.instruments.rig.Role;
import org.vaclab.instruments.simulation.Simulation;
import org.vaclab.uncertainty.units.Printing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code vaclab check-rig}. It only reads: no interlock runs, and nothing is switched. */
@Command(name = "check-rig", description = "Checks a rig file, and lists its roles and their limits.")
@SuppressWarnings("NullAway.Init")
final class CheckRigCommand implements Callable<Integer> {
    private static final Hands NOBODY = new Hands() {
        @Override
        public Reading read(Role role) {
            throw new IllegalStateException("Manual roles are not read here");
        }

        @Override
        public void act(Role role, Goal goal, String instruction) {
            throw new IllegalStateException("Nothing is set here");
        }
    };

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "RIG", description = "A rig file.")
    private Path path;

    @Option(names = "--read", description = "Also asks each device once. It changes nothing in them.")
    private boolean read;

    @Override
    public Integer call() {
        RigFile file = RigFile.read(path);
        Optional<Simulation> simulation = file.simulation().map(section -> Simulation.start(file, 1, Optional.empty()));
        PrintWriter out = spec.commandLine().getOut();
        out.println(file.name() + ": " + file.title() + (file.simulated() ? " (SIMULATED)" : ""));
        file.chamber().departures().forEach(out::println);
        int width = file.roles().stream()
                        .mapToInt(role -> role.name().length())
                        .max()
                        .orElse(0)
                + 2;
        RigListener deaf = new RigListener() {};
        int status = Vaclab.DONE;
        try (Rig rig = file.virtual()
                ? simulation.orElseThrow().open(NOBODY, deaf, () -> {})
                : Rig.open(file, NOBODY, deaf, () -> {})) {
            for (Role role : file.roles()) {
                out.println(role + " ".repeat(width - role.name().length()) + file.describe(role));
                try {
                    if (read && !role.isManual()) {
                        out.println(" ".repeat(width) + "now " + present(rig, role));
                    }
                } catch (RigException e) {
                    out.println(" ".repeat(width) + "no answer: " + e.getMessage());
                    status = Vaclab.NO;
                }
            }
        }
        return status;
    }

    private static String present(Rig rig, Role role) {
        if (!role.kind().isRead()) {
            return rig.actual(role).orElseThrow().toString();
        }
        Reading reading = rig.read(role);
        return (reading instanceof Reading.NoValue none
                        ? none.status().word()
                        : Printing.quantity(((Reading.Value) reading).si(), role.unit()))
                + "  (the device sent " + reading.raw() + ")";
    }
}
