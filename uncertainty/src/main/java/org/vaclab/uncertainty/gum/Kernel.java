package org.vaclab.uncertainty.gum;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A model compiled to steps over blocks of trials. A block's array is used again once its node is no longer needed, so
 * the work stays in the processor's first cache however many trials there are.
 */
final class Kernel {
    static final int BLOCK = 256;

    private interface Step {
        void run(double[][] blocks, Variates variates);
    }

    private final List<Step> steps = new ArrayList<>();
    private final Map<Integer, Double> constants = new HashMap<>();
    private final Map<Object, Integer> sharedDraws = new HashMap<>();
    private final Deque<Integer> free = new ArrayDeque<>();
    private final int result;
    private int blockCount;

    Kernel(Uncertain model) {
        Graph graph = new Graph(model);
        int[] lastUse = new int[graph.nodes.size()];
        for (int i = 0; i < lastUse.length; i++) {
            if (graph.left[i] >= 0) {
                lastUse[graph.left[i]] = i;
                lastUse[graph.right[i]] = i;
            }
        }
        int[] blockOf = new int[lastUse.length];
        for (int i = 0; i < blockOf.length; i++) {
            Uncertain node = graph.nodes.get(i);
            if (graph.left[i] >= 0) {
                int a = blockOf[graph.left[i]];
                int b = blockOf[graph.right[i]];
                if (lastUse[graph.left[i]] == i && !constants.containsKey(a)) {
                    free.push(a);
                }
                if (lastUse[graph.right[i]] == i && !constants.containsKey(b) && b != a) {
                    free.push(b);
                }
                int y = claim();
                steps.add((blocks, variates) -> node.operation.applyToBlock(blocks[a], blocks[b], blocks[y]));
                blockOf[i] = y;
            } else if (node instanceof Input input && input.u() > 0) {
                blockOf[i] = claim();
                steps.add(draw(input, blockOf[i]));
            } else {
                blockOf[i] = blockCount++;
                constants.put(blockOf[i], node.value());
            }
        }
        result = blockOf[blockOf.length - 1];
    }

    /** Working memory for one thread. */
    double[][] newBlocks() {
        double[][] blocks = new double[blockCount][BLOCK];
        constants.forEach((block, value) -> Arrays.fill(blocks[block], value));
        return blocks;
    }

    /** Runs one block of trials. The array that is returned is overwritten by the next call. */
    double[] next(double[][] blocks, Variates variates) {
        for (int i = 0; i < steps.size(); i++) {
            steps.get(i).run(blocks, variates);
        }
        return blocks[result];
    }

    private int claim() {
        return free.isEmpty() ? blockCount++ : free.pop();
    }

    private Step draw(Input input, int y) {
        double mean = input.value();
        double width = input.u() * input.distribution().divisor();
        if (input.ensemble != null || isStudent(input)) {
            return mixture(input, y);
        }
        return switch (input.distribution()) {
            case NORMAL, STUDENT -> (blocks, variates) -> variates.normal(blocks[y], mean, width);
            case RECTANGULAR -> (blocks, variates) -> variates.rectangular(blocks[y], mean, width);
            case TRIANGULAR -> (blocks, variates) -> variates.triangular(blocks[y], mean, width);
            case U_SHAPED -> (blocks, variates) -> variates.uShaped(blocks[y], mean, width);
        };
    }

    /** A weighted sum of normal variates that the ensemble's members share, times a shared scale if they are Student's. */
    private Step mixture(Input input, int y) {
        double[] weights = input.ensemble == null ? new double[] {1} : input.ensemble.weights(input.member);
        int first = sharedDraws.computeIfAbsent(input.source(), source -> drawShared(input, weights.length));
        return (blocks, variates) -> {
            double[] block = blocks[y];
            double[] scale = blocks[first + weights.length];
            Arrays.fill(block, 0);
            for (int j = 0; j <= input.member; j++) {
                double[] normal = blocks[first + j];
                double weight = weights[j] * input.u();
                for (int i = 0; i < block.length; i++) {
                    block[i] += weight * normal[i];
                }
            }
            for (int i = 0; i < block.length; i++) {
                block[i] = input.value() + block[i] * scale[i];
            }
        };
    }

    private int drawShared(Input input, int count) {
        int first = blockCount;
        int scale = first + count;
        blockCount = scale + 1;
        steps.add((blocks, variates) -> {
            for (int j = first; j < scale; j++) {
                variates.normal(blocks[j], 0, 1);
            }
        });
        if (isStudent(input)) {
            steps.add((blocks, variates) -> variates.studentScale(blocks[scale], input.dof()));
        } else {
            constants.put(scale, 1.0);
        }
        return first;
    }

    static boolean isStudent(Input input) {
        return input.distribution() == Distribution.STUDENT && Double.isFinite(input.dof());
    }
}
