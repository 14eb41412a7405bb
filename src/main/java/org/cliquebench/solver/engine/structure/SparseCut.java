package org.cliquebench.solver.engine.structure;

import java.util.Optional;
import org.cliquebench.graph.Bits;
import org.cliquebench.solver.engine.schedule.OperationCost;
import org.cliquebench.solver.support.GreedyCliques;
import org.cliquebench.util.Deadline;

/**
 * Finds a cut of the conflict graph with few expected violations: cut edges with both endpoints in the two sides'
 * solutions. It is a sweep cut. Repeated averaging over neighbours converges faster within each side than across the
 * cut, so the candidates are the prefixes of the vertices sorted by value. It costs about {@link #SMOOTHING_PASSES}
 * passes over the edges.
 */
public final class SparseCut {
    private static final int SMOOTHING_PASSES = 60;

    /** The limit on the ratio of expected violations to the smaller side's expected solution size. */
    private static final double MAX_VIOLATIONS_PER_MEMBER = 0.1;

    /** The smaller side's minimum fraction of the expected solution size. It also limits the nesting depth of cuts. */
    private static final double MIN_SIDE_FRACTION = 0.15;

    private final ConflictGraph conflicts;

    /** Estimates each vertex's inclusion probability as that of preceding all its neighbours in a random order. */
    private final double[] probabilities;

    private SparseCut(ConflictGraph conflicts) {
        this.conflicts = conflicts;
        probabilities = new double[conflicts.size()];
        for (int vertex = 0; vertex < probabilities.length; vertex++) {
            probabilities[vertex] = 1.0 / (conflicts.neighbours[vertex].length + 1);
        }
    }

    /** Returns the modelled time of {@link #findCutSide}, in nanoseconds. */
    public static long estimateCost(ConflictGraph conflicts) {
        return SMOOTHING_PASSES * OperationCost.LIST_PASS.estimate(conflicts.size(), conflicts.edgeCount);
    }

    /**
     * Returns one side, a non-empty proper subset, of a cut with fewer than {@code maxViolations} expected violations.
     */
    public static Optional<long[]> findCutSide(ConflictGraph conflicts, double maxViolations) {
        SparseCut search = new SparseCut(conflicts);
        double[] values = search.smoothValues();
        int[] order = GreedyCliques.sortVerticesDescending(values.length, vertex -> values[vertex]);
        int length = search.findBestPrefix(order, maxViolations);
        long[] side = Bits.empty(order.length);
        for (int index = 0; index < length; index++) {
            Bits.add(side, order[index]);
        }
        return length == 0 ? Optional.empty() : Optional.of(side);
    }

    /**
     * The initial values are breadth-first indices from a peripheral vertex, which already separate a graph of large
     * diameter.
     */
    private double[] smoothValues() {
        double[] values = new double[probabilities.length];
        int[] order = conflicts.computeBreadthFirstOrder(conflicts.computeBreadthFirstOrder(0)[values.length - 1]);
        for (int index = 0; index < order.length; index++) {
            values[order[index]] = index;
        }
        for (int i = 0; i < SMOOTHING_PASSES; i++) {
            averageOverNeighbours(values);
        }
        return values;
    }

    private void averageOverNeighbours(double[] values) {
        Deadline.checkExpired();
        double[] before = values.clone();
        for (int vertex = 0; vertex < values.length; vertex++) {
            double sum = before[vertex];
            for (int neighbour : conflicts.neighbours[vertex]) {
                sum += before[neighbour];
            }
            values[vertex] = sum * probabilities[vertex];
        }
    }

    /**
     * Returns the length of the prefix of {@code order} with the lowest ratio of violations to smaller side, or 0 if
     * none satisfies {@code maxViolations}, {@link #MIN_SIDE_FRACTION} and {@link #MAX_VIOLATIONS_PER_MEMBER}.
     */
    private int findBestPrefix(int[] order, double maxViolations) {
        double members = 0;
        for (double probability : probabilities) {
            members += probability;
        }
        long[] side = Bits.empty(order.length);
        double inside = 0;
        double violations = 0;
        double minRatio = MAX_VIOLATIONS_PER_MEMBER;
        int length = 0;
        for (int index = 0; index < order.length; index++) {
            int vertex = order[index];
            violations += computeViolationDelta(side, vertex);
            Bits.add(side, vertex);
            inside += probabilities[vertex];
            double smaller = Math.min(inside, members - inside);
            if (smaller >= MIN_SIDE_FRACTION * members && violations < Math.min(maxViolations, minRatio * smaller)) {
                minRatio = violations / smaller;
                length = index + 1;
            }
        }
        return length;
    }

    private double computeViolationDelta(long[] side, int vertex) {
        double delta = 0;
        for (int neighbour : conflicts.neighbours[vertex]) {
            delta += Bits.contains(side, neighbour) ? -probabilities[neighbour] : probabilities[neighbour];
        }
        return delta * probabilities[vertex];
    }
}
