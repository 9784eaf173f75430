package org.vaclab.server.cli;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaclab.instruments.transport.Port;
import org.vaclab.workers.journal.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code vaclab ports}. */
@Command(name = "ports", description = "Lists this computer's serial ports, without opening any.")
@SuppressWarnings("NullAway.Init")
final class PortsCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Option(names = "--json", description = "Prints the list as JSON.")
    private boolean json;

    @Override
    public void run() {
        List<Port.Found> ports = Port.list();
        spec.commandLine().getOut().println(json ? Json.write(ports) : table(ports));
    }

    static String table(List<Port.Found> ports) {
        if (ports.isEmpty()) {
            return "No serial port was found. Check that the adapter is plugged in and its driver installed."
                    + " Pseudo-terminals and tcp://host:port are not listed, but can be used.";
        }
        int width =
                ports.stream().mapToInt(found -> found.port().length()).max().orElse(0) + 2;
        return ports.stream()
                .map(found -> (found.port()
                                + " ".repeat(width - found.port().length())
                                + Stream.of(found.description(), found.manufacturer(), found.serialNumber())
                                        .filter(text -> !text.isEmpty())
                                        .collect(Collectors.joining(", ")))
                        .strip())
                .collect(Collectors.joining(System.lineSeparator()));
    }
}
