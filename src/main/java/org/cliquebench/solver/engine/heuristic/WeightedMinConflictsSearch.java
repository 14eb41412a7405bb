package org.cliquebench.solver.engine.heuristic;

import java.util.Arrays;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.Graph;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.engine.structure.ConstraintNetwork;

/**
 * {@link MinConflictsSearch} for unequal weights. Each conflict has a price, and a group may be unassigned. While the
 * assignment is heavier than the incumbent, a move repairs a violation. Otherwise it assigns a heavier value to a
 * random group.
 */
public final class WeightedMinConflictsSearch extends SpecialisedSearch {
    /**
     * The range of {@code price}, in multiples of {@code meanWeight}. No single value suits all graphs, so it is
     * resampled every {@link #MOVES_PER_PRICE} moves.
     */
    private static final double MIN_PRICE = 0.08;

    private static final double MAX_PRICE = 0.22;
    private static final int MOVES_PER_PRICE = 8192;
    /** The number of moves between assignments of a random value to a random group, since the other moves can cycle. */
    private static final int PERTURBATION_INTERVAL = 256;
    /** The number of groups sampled for a move to a heavier value. */
    private static final int SAMPLE_SIZE = 3;

    private final Graph graph;
    private final Rng random;
    private final VariableAssignment assignment;
    /** The vertex weights, indexed by group and value. Each row is in descending order. */
    private final long[][] weights;

    private final double meanWeight;
    private double price;
    private long moves;
    private long weight;
    private int bestGroup;
    private int bestValue;
    private double bestGain;

    public WeightedMinConflictsSearch(Graph graph, ConstraintNetwork constraints, SearchContext context) {
        super(context);
        this.graph = graph;
        random = context.random();
        assignment = new VariableAssignment(constraints, random);
        weights = new long[constraints.values.length][];
        for (int group = 0; group < weights.length; group++) {
            int[] vertices = constraints.values[group];
            weights[group] = new long[vertices.length + 1];
            Arrays.setAll(
                    weights[group], i -> i < vertices.length ? graph.weights().get(vertices[i]) : 0);
            weight += weights[group][assignment.currentValues[group]];
        }
        meanWeight = (double) graph.weights().total() / graph.vertexCount();
    }

    @Override
    boolean applyMove() {
        bestGain = Double.NEGATIVE_INFINITY;
        bestGroup = -1;
        if (moves++ % MOVES_PER_PRICE == 0) {
            price = meanWeight * (MIN_PRICE + (MAX_PRICE - MIN_PRICE) * random.nextDouble());
        }
        if (moves % PERTURBATION_INTERVAL == 0) {
            int group = random.nextInt(weights.length);
            evaluateValues(group, 1L << random.nextInt(weights[group].length));
        } else if (assignment.violationCount == 0 || weight <= context.bestWeight()) {
            for (int i = 0; i < SAMPLE_SIZE; i++) {
                int group = random.nextInt(weights.length);
                evaluateValues(group, (1L << assignment.currentValues[group]) - 1);
            }
        } else {
            int violation = random.nextInt(assignment.violationCount);
            int older = assignment.getOlderGroup(violation);
            int newer = assignment.getOtherGroup(violation, older);
            evaluateValues(older, -1L >>> -weights[older].length);
            if (bestGain < 0 && assignment.lastChanged[newer] != assignment.changeCount) {
                evaluateValues(newer, -1L >>> -weights[newer].length);
            }
        }
        if (bestGroup >= 0) {
            weight += weights[bestGroup][bestValue] - weights[bestGroup][assignment.currentValues[bestGroup]];
            assignment.assignValue(bestGroup, bestValue);
        }
        if (assignment.violationCount == 0 && weight > getSliceBestWeight()) {
            recordClique(graph, assignment.toVertexSet(graph.vertexCount()));
        }
        addWork(3 * assignment.estimateMoveCost() / 2);
        return true;
    }

    /** Evaluates the Pareto-optimal members of {@code values}, by weight and conflict count. */
    private void evaluateValues(int group, long values) {
        int current = assignment.currentValues[group];
        long remaining = values & ~(1L << current);
        if (remaining == 0) {
            return;
        }
        assignment.countConflicts(group);
        double currentScore = (double) weights[group][current] - price * assignment.getConflictCount(current);
        while (remaining != 0) {
            int value = Long.numberOfTrailingZeros(assignment.findMinConflictValues(remaining));
            double gain = (double) weights[group][value] - price * assignment.getConflictCount(value) - currentScore;
            if (gain > bestGain) {
                bestGain = gain;
                bestGroup = group;
                bestValue = value;
            }
            remaining &= (1L << value) - 1;
        }
    }
}
