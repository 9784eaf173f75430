import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.vaclab.server.Server;

/** The example comparison, 200 times on one running server: its wall time, the H2 file's growth, and the heap. */
public class Growth {
    private static final int RUNS = Integer.getInteger("runs", 200);

    public static void main(String[] arguments) throws IOException {
        Path data = Figures.scratch();
        Path file = data.resolve("vaclab.mv.db");
        try (Server server = Figures.server(data)) {
            Figures.drive(server, "comparison", Figures.exampleRig());
            long before = Files.size(file);
            List<Double> seconds = new ArrayList<>();
            for (int run = 1; run <= RUNS; run++) {
                long start = System.nanoTime();
                Figures.issued(server, Figures.start(server, "comparison", Figures.exampleOrder(), run, null));
                seconds.add(Figures.secondsSince(start));
                if (run % (RUNS / 5) == 0) {
                    Figures.print(
                            "  after %3d runs: file %4.0f MB, heap %3.0f MB, last run %.1f s",
                            run, Files.size(file) / 1e6, Figures.heapInUse() / 1e6, seconds.get(run - 1));
                }
            }
            Figures.print("file growth: %.1f MB a run (to reach: 5)", (Files.size(file) - before) / 1e6 / RUNS);
            Figures.print(
                    "example comparison: first %.1f s, median %.1f s (to reach: 10)",
                    seconds.get(0), Figures.percentile(seconds, 0.5));
        }
    }
}
