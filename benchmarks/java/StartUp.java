import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** From the command to a server that answers, on a store that exists, in turn with the bare engine. */
public class StartUp {
    private static final int ROUNDS = 3;

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path ourStore = Figures.scratch();
        Path bareStore = Figures.scratch();
        List<Double> ours = new ArrayList<>();
        List<Double> bare = new ArrayList<>();
        // The first start makes the store, and the second the class archive.
        Launch.vaclab(ourStore).close();
        Launch.vaclab(ourStore).close();
        awaitArchive();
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

    /** The launcher makes it in the background, from a list that it removes at the end. */
    private static void awaitArchive() throws InterruptedException {
        File cache = Path.of(System.getProperty("launcher"))
                .resolveSibling("server/target/classes-shared")
                .toFile();
        while (cache.list((folder, name) -> name.endsWith(".taken")).length > 0) {
            Thread.sleep(500);
        }
    }
}
