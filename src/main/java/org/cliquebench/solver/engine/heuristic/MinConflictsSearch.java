package org.cliquebench.solver.engine.heuristic;

import java.util.Arrays;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.engine.schedule.OperationCost;
import org.cliquebench.solver.engine.structure.ConstraintNetwork;

/**
 * Min-conflicts local search on the groups of a {@link ConstraintNetwork}, for equal weights. It assigns one value to
 * each group, samples a violated constraint, and gives one of its two groups another value of minimum conflicts. It
 * prefers the less recently changed group. Removing one group of each violation leaves a clique. A move costs at most
 * two conflict counts and one reassignment in a {@link VariableAssignment}.
 *
 * <p>This is Rosin's ULSA, after its outline in Ugurlu, "frb100-40 After Two Decades: An Optimality Certificate and a
 * Preregistered Search Study", 2026.
 */
public final class MinConflictsSearch extends SpecialisedSearch {
    /** A heuristic upper limit on the number of violations that removing one group resolves. */
    private static final int VIOLATIONS_PER_GROUP = 3;
    /** The result of {@link #estimateProgress} when {@code minDropped} is at most 1. */
    private static final double NOMINAL_PROGRESS = 0.25;

    private final Graph graph;
    private final Rng random;
    private final int[][] values;
    private final VariableAssignment assignment;
    private final long unit;
    private final int[] degrees;
    /** The minimum number of groups removed to obtain a clique so far. */
    private int minDropped;
    /** The change in the violation count for the values that {@link #findBestValues} last returned. */
    private int violationDelta;

    public MinConflictsSearch(Graph graph, ConstraintNetwork constraints, SearchContext context) {
        super(context);
        this.graph = graph;
        random = context.random();
        values = constraints.values;
        assignment = new VariableAssignment(constraints, random);
        unit = graph.weights().get(0);
        degrees = new int[values.length];
        minDropped = values.length;
    }

    /** Returns 0 while {@code localBestWeight} is more than one vertex below the incumbent. */
    @Override
    public double estimateProgress() {
        return localBestWeight + unit < context.bestWeight() ? 0 : NOMINAL_PROGRESS / Math.max(1, minDropped);
    }

    @Override
    boolean applyMove() {
        if (assignment.violationCount <= Math.max(0, VIOLATIONS_PER_GROUP * (minDropped - 1) - 1)) {
            offerCliqueIfImproved();
        }
        if (minDropped == 0) {
            return false;
        }
        // draw supplies three choices: its high half, its lowest 16 bits, and bit 16.
        long draw = random.nextLong();
        int violation = (int) (((draw >>> 32) * assignment.violationCount) >>> 32);
        int group = assignment.getOlderGroup(violation);
        int newer = assignment.getOtherGroup(violation, group);
        long options = findBestValues(group);
        int olderDelta = violationDelta;
        if (options == 0 || (olderDelta > 0 && assignment.lastChanged[newer] != assignment.changeCount)) {
            long others = findBestValues(newer);
            if (violationDelta < olderDelta || (violationDelta == olderDelta && (draw >>> 16 & 1) == 0)) {
                group = newer;
                options = others;
            }
        }
        if (options != 0) {
            // Selects the first set bit of options at or after a random index.
            long above = options & (-1L << (((draw & 0xffff) * values[group].length) >>> 16));
            assignment.assignValue(group, Long.numberOfTrailingZeros(above != 0 ? above : options));
        }
        addWork(assignment.estimateMoveCost());
        return true;
    }

    private long findBestValues(int group) {
        int value = assignment.currentValues[group];
        assignment.countConflicts(group);
        long options = assignment.findMinConflictValues(((1L << values[group].length) - 1) & ~(1L << value));
        violationDelta = options == 0
                ? Integer.MAX_VALUE
                : assignment.getConflictCount(Long.numberOfTrailingZeros(options)) - assignment.getConflictCount(value);
        return options;
    }

    /**
     * Removes the group with more violations from each unresolved violation, and records the resulting clique if that
     * removes fewer than {@code minDropped} groups.
     */
    private void offerCliqueIfImproved() {
        int[] dropped = new int[minDropped];
        int count = 0;
        Arrays.fill(degrees, 0);
        for (int i = 0; i < assignment.violationCount; i++) {
            degrees[assignment.getOlderGroup(i)]++;
            degrees[assignment.getOtherGroup(i, assignment.getOlderGroup(i))]++;
        }
        for (int i = 0; i < assignment.violationCount && count < minDropped; i++) {
            int older = assignment.getOlderGroup(i);
            int newer = assignment.getOtherGroup(i, older);
            if (degrees[older] > 0 && degrees[newer] > 0) {
                dropped[count] = degrees[older] >= degrees[newer] ? older : newer;
                degrees[dropped[count++]] = 0;
            }
        }
        addWork(OperationCost.LIST_READ.estimate(4L * assignment.violationCount));
        if (count < minDropped) {
            minDropped = count;
            long[] clique = assignment.toVertexSet(graph.vertexCount());
            for (int i = 0; i < count; i++) {
                Bits.remove(clique, values[dropped[i]][assignment.currentValues[dropped[i]]]);
            }
            recordClique(graph, clique);
        }
    }
}
