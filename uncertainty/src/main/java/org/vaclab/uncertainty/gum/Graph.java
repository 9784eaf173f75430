package org.vaclab.uncertainty.gum;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** A model's nodes, each once and after its operands. The order depends only on the expression. */
final class Graph {
    final List<Uncertain> nodes = new ArrayList<>();
    /** The positions of each node's operands; -1 for a constant or an input. */
    final int[] left;

    final int[] right;

    Graph(Uncertain result) {
        IdentityHashMap<Uncertain, Integer> positions = positions(result);
        left = new int[nodes.size()];
        right = new int[nodes.size()];
        for (int i = 0; i < left.length; i++) {
            left[i] = positions.getOrDefault(nodes.get(i).left, -1);
            right[i] = positions.getOrDefault(nodes.get(i).right, -1);
        }
    }

    /** Without recursion, since a long sum is a deep tree. */
    private IdentityHashMap<Uncertain, Integer> positions(Uncertain result) {
        IdentityHashMap<Uncertain, Integer> positions = new IdentityHashMap<>();
        Deque<Uncertain> open = new ArrayDeque<>();
        open.push(result);
        while (!open.isEmpty()) {
            Uncertain node = Objects.requireNonNull(open.peek());
            if (node.left != null && !positions.containsKey(node.left)) {
                open.push(node.left);
            } else if (node.right != null && !positions.containsKey(node.right)) {
                open.push(node.right);
            } else {
                positions.put(open.pop(), nodes.size());
                nodes.add(node);
            }
        }
        return positions;
    }

    /** The derivative of the result by every node, in one backward pass. */
    double[] derivatives() {
        double[] adjoint = new double[nodes.size()];
        adjoint[adjoint.length - 1] = 1;
        for (int i = adjoint.length - 1; i >= 0; i--) {
            if (left[i] >= 0 && adjoint[i] != 0) {
                Uncertain node = nodes.get(i);
                double a = nodes.get(left[i]).value();
                double b = nodes.get(right[i]).value();
                adjoint[left[i]] += adjoint[i] * node.operation.byLeft(a, b, node.value());
                adjoint[right[i]] += adjoint[i] * node.operation.byRight(a, b, node.value());
            }
        }
        return adjoint;
    }
}
