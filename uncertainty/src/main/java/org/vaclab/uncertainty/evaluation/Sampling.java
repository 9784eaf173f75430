package org.vaclab.uncertainty.evaluation;

import java.util.Optional;
import org.vaclab.uncertainty.gum.Coverage;
import org.vaclab.uncertainty.gum.MonteCarlo;
import org.vaclab.uncertainty.gum.Trials;
import org.vaclab.uncertainty.gum.Uncertain;
import org.vaclab.uncertainty.input.InputException;
import org.vaclab.uncertainty.input.Node;
import org.vaclab.uncertainty.results.Point;

/**
 * How Monte Carlo is run.
 *
 * @param trials for each point; {@link #UNTIL_STABLE} for as many as {@code digits} significant digits of u need
 */
record Sampling(boolean wanted, int trials, long seed, int digits) {
    static final int UNTIL_STABLE = 0;
    static final Sampling OFF = new Sampling(false, UNTIL_STABLE, 1, 2);

    Sampling {
        if (trials != UNTIL_STABLE && (trials < MonteCarlo.FEWEST_TRIALS || trials > MonteCarlo.MOST_TRIALS)) {
            throw new InputException("the Monte Carlo trials must number from 100 to 100 000 000");
        }
    }

    static Sampling of(Node node) {
        Optional<Node> count = node.isText()
                ? Optional.of(node)
                : node.allow("trials", "seed", "digits").find("trials");
        Optional<Node> options = Optional.of(node).filter(Node::isMap);
        long seed = options.flatMap(map -> map.find("seed")).map(Node::integer).orElse(1);
        int digits =
                options.flatMap(map -> map.find("digits")).map(Node::integer).orElse(OFF.digits);
        if (digits < 1 || digits > 3) {
            throw node.error("digits must be 1, 2 or 3");
        }
        int trials = count.filter(text -> !text.text().equalsIgnoreCase("auto"))
                .map(Node::integer)
                .orElse(UNTIL_STABLE);
        try {
            return new Sampling(true, trials, seed, digits);
        } catch (InputException e) {
            throw node.error(String.valueOf(e.getMessage()));
        }
    }

    Point.MonteCarlo run(Uncertain model, Coverage coverage) {
        double probability = coverage instanceof Coverage.Probability stated ? stated.p() : 0.95;
        MonteCarlo method = MonteCarlo.seeded(seed).withCoverage(probability);
        Trials outcome = trials == UNTIL_STABLE ? method.runUntilStable(model, digits) : method.run(model, trials);
        Trials.Interval shortest = outcome.shortest();
        Trials.Interval symmetric = outcome.symmetric();
        Trials.Validation validation = outcome.validate();
        return new Point.MonteCarlo(
                outcome.mean(),
                outcome.u(),
                symmetric.low(),
                symmetric.high(),
                shortest.low(),
                shortest.high(),
                probability,
                outcome.count(),
                seed,
                validation.tolerance(),
                validation.holds());
    }
}
