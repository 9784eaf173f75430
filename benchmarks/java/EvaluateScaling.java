import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Random;
import org.vaclab.uncertainty.evaluation.Evaluation;
import org.vaclab.uncertainty.evaluation.Readings;
import org.vaclab.uncertainty.evaluation.Setup;
import org.vaclab.uncertainty.results.Results;

/** Evaluates ever longer tables, in which each row is a point, from the text to the JSON. */
final class EvaluateScaling {
    private static final Setup SETUP = Setup.parse("""
            method: comparison
            reference:
              zero: 0.0016 Pa
              resolution: 0.001 Pa
              certificate:
                - {at: 0.5 Pa, relative-error: 0.75 %, U: 0.8 %, k: 2}
                - {at: 2000 Pa, relative-error: 0.16 %, U: 0.1 %, k: 2}
              budget: [{name: instability, u: 0.1 %}, {name: drift, half-width: 0.002 Pa, distribution: rectangular}]
            uuc: {zero: -0.011 Pa, resolution: 4 digits, repeatability: 0.1 %}
            tolerance: 2.5 %
            """, "setup");

    public static void main(String[] arguments) {
        if (arguments[0].equals("rows")) {
            rows();
        } else {
            points();
        }
    }

    private static void rows() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        evaluate(SETUP, table(50_000), 50_000);
        double lastWall = 0;
        double lastCpu = 0;
        for (int rows = 1000; rows <= 100_000; rows *= 10) {
            Readings readings = table(rows);
            double wall = Double.POSITIVE_INFINITY;
            double cpu = Double.POSITIVE_INFINITY;
            for (int round = 0; round < 3; round++) {
                long cpuStart = threads.getCurrentThreadCpuTime();
                long start = System.nanoTime();
                evaluate(SETUP, readings, rows);
                wall = Math.min(wall, (System.nanoTime() - start) / 1e9);
                cpu = Math.min(cpu, (threads.getCurrentThreadCpuTime() - cpuStart) / 1e9);
            }
            String growth = lastWall == 0
                    ? ""
                    : "   %.1f and %.1f times the line above".formatted(wall / lastWall, cpu / lastCpu);
            System.out.printf("%7d rows   wall %6.3f s   CPU %6.3f s%s%n", rows, wall, cpu, growth);
            lastWall = wall;
            lastCpu = cpu;
        }
    }

    private static void points() {
        Runtime runtime = Runtime.getRuntime();
        for (int points = 2; points <= 200; points *= 10) {
            Results results = evaluate(SETUP.withMonteCarlo(1_000_000), table(points), points);
            System.gc();
            System.out.printf(
                    "%7d points of a million trials   %.1f MB of a %.0f MB heap in use, with the results%n",
                    points, (runtime.totalMemory() - runtime.freeMemory()) / 1e6, runtime.maxMemory() / 1e6);
            java.lang.ref.Reference.reachabilityFence(results);
        }
    }

    private static Results evaluate(Setup setup, Readings readings, int points) {
        Results results = Evaluation.evaluate(setup, readings);
        results.writeJson(Writer.nullWriter());
        if (results.results().get(0).points().size() != points) {
            throw new IllegalStateException("points were left out: " + results.warnings());
        }
        return results;
    }

    private static Readings table(int rows) {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("reference [Pa],uuc [Pa]\n");
        for (int i = 0; i < rows; i++) {
            double pressure = Math.pow(10, 3 * random.nextDouble());
            text.append((float) pressure)
                    .append(',')
                    .append((float) (pressure * random.nextGaussian(1.02, 0.002)))
                    .append('\n');
        }
        return Readings.parse(text.toString(), "readings");
    }
}
