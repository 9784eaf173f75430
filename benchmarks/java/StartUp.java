import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** From the command to a server that answers, on a store that exists, in turn with the bare engine. */
public class StartUp {
    private static final int ROUNDS = 3;

    public static void main(String[] arguments) throws IOException {
        Path ourStore = Figures.scratch();
        Path bareStore = Figures.scratch();
        List<Double> ours = new ArrayList<>();
        List<Double> bare = new ArrayList<>();
        // The first start makes the store, and the second the class archive.
        Launch.vaclab(ourStore).close();
        Launch.vaclab(ourStore).close();
        Launch.bare(bareStore).close();
        for (int round = 0; round < ROUNDS; round++) {
            try (Launch launch = Launch.vaclab(ourStore)) {
                ours.add(launch.seconds());
            }
            try (Launch launch = Launch.bare(bareStore)) {
                bare.add(launch.seconds());
            }
        }
        double our = Figures.percentile(ours, 0.5);
        double their = Figures.percentile(bare, 0.5);
        Figures.print("start-up: %.1f s, bare engine %.1f s, ratio %.2f (to reach: 1.0)", our, their, our / their);
    }
}
