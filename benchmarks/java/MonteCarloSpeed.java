import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.Scanner;
import org.vaclab.uncertainty.gum.Input;
import org.vaclab.uncertainty.gum.MonteCarlo;
import org.vaclab.uncertainty.gum.Trials;
import org.vaclab.uncertainty.gum.Uncertain;

/** For each seed on standard input, prints wall and CPU seconds, then the mean, u and the interval. */
final class MonteCarloSpeed {
    public static void main(String[] arguments) {
        int count = Integer.parseInt(arguments[0]);
        Scanner seeds = new Scanner(System.in);
        while (seeds.hasNextLong()) {
            long seed = seeds.nextLong();
            long cpu = cpuNanos();
            long wall = System.nanoTime();
            Trials trials = MonteCarlo.seeded(seed).run(model(), count);
            Trials.Interval interval = trials.symmetric();
            double seconds = (System.nanoTime() - wall) / 1e9;
            System.out.println(seconds + " " + (cpuNanos() - cpu) / 1e9 + " " + trials.mean() + " " + trials.u() + " "
                    + interval.low() + " " + interval.high());
        }
    }

    /** Summed over the Java threads, since the process's own count moves in steps of 10 ms. */
    private static long cpuNanos() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return Arrays.stream(threads.getAllThreadIds())
                .map(threads::getThreadCpuTime)
                .sum();
    }

    private static Uncertain model() {
        Uncertain uuc = Input.rectangular("uuc reading", 20.34, 0.005)
                .minus(Input.normal("uuc zero", -0.011, 0.002))
                .plus(Input.triangular("uuc zero drift", 0, 0.005));
        Uncertain reference = Input.rectangular("reference reading", 19.962, 0.0005)
                .minus(Input.normal("reference zero", 0.0016, 0.0005))
                .plus(Input.rectangular("reference zero drift", 0, 0.002));
        Uncertain standard = reference
                .over(Input.normal("certificate", 1.0012, 0.0015))
                .plus(Input.normal("instability", 0, 0.02))
                .plus(Input.normal("temperature", 0, 0.02));
        return uuc.over(standard.plus(Input.normal("non-uniformity", 0, 0.06)))
                .minus(1)
                .plus(Input.normal("repeatability", 0, 0.0015));
    }
}
