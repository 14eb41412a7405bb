package org.cliquebench.solver.engine.bound;

import java.util.Arrays;
import java.util.function.Supplier;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.IntList;
import org.cliquebench.util.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * A Lagrangian bound from multipliers ({@link #prices}) on the cliques of the conflict graph, here called groups. An
 * independent set has at most one vertex of each group, so its weight is at most the sum of the prices plus each
 * vertex's positive reduced weight, its excess. Any prices give a bound, and optimal prices are a fractional clique
 * cover. They are computed by cyclic scaling of the groups at a decreasing temperature (Haller and Savchynskyy, "A
 * Bregman-Sinkhorn Algorithm for the Maximum Weight Independent Set Problem", 2024; the cooling schedule here is
 * fixed). Where the maximal cliques are too many to list, each stage adds cliques that the fractional solution
 * violates, as cutting planes. A stage takes about linear time.
 */
public final class FractionalCliqueCover {
    private static final int MEMBERSHIPS_PER_VERTEX = 60;
    private static final int STAGES = 30;
    private static final double COOLING_FACTOR = 0.7;

    /**
     * The approximate number of {@link #members} entries that {@link #runSweeps} reads, subject to {@link #MIN_SWEEPS}
     * and {@link #MAX_SWEEPS}.
     */
    private static final long READ_BUDGET = 750_000;

    private static final int MIN_SWEEPS = 3;
    private static final int MAX_SWEEPS = 100;

    /** The minimum sum of {@link #fractions} for a new group. A marginally violated group is often a duplicate. */
    private static final double VIOLATION_THRESHOLD = 1.01;

    /** The minimum {@link #fractions} value of a seed vertex. Nearly every violated group is found from such a seed. */
    private static final double MIN_SEED_FRACTION = 0.05;

    /**
     * The margin added to the bound, as a fraction of the total weight. It far exceeds the rounding error of the sums.
     */
    private static final double ROUNDING_MARGIN = 1e-10;

    private final Graph conflicts;
    private final IntList starts = new IntList();
    private final IntList members = new IntList();
    private final double[] fractions;
    private final boolean separatesCliques;
    private double[] prices = new double[1];

    /** For each group, the product of its scaling factors in the current stage. */
    private double[] factors = new double[1];

    private double[] slacks = new double[1];
    private int groupCount;
    private int cursor;

    private FractionalCliqueCover(Graph conflicts, Supplier<int @Nullable []> cliques) {
        this.conflicts = conflicts;
        this.fractions = new double[conflicts.vertexCount()];
        starts.add(0);
        int[] clique = cliques.get();
        for (; clique != null && members.size() / MEMBERSHIPS_PER_VERTEX < fractions.length; clique = cliques.get()) {
            for (int vertex : clique) {
                members.add(vertex);
            }
            addGroup();
        }
        this.separatesCliques = clique != null;
        if (separatesCliques) {
            groupCount = 0;
            starts.truncate(1);
            members.truncate(0);
        }
    }

    /**
     * {@code cliques} supplies the maximal cliques and then null. Stops early if the bound reaches {@code lowerBound}.
     */
    public static long computeBound(Graph conflicts, Supplier<int @Nullable []> cliques, long lowerBound) {
        return new FractionalCliqueCover(conflicts, cliques).minimiseBound(lowerBound);
    }

    private long minimiseBound(long lowerBound) {
        long bound = conflicts.weights().total();
        double margin = ROUNDING_MARGIN * (double) bound;
        double temperature =
                (double) Arrays.stream(conflicts.weights().toArray()).reduce(1, Math::max);
        double[] excesses = computeExcesses();
        for (int stage = 0; stage < STAGES && bound > lowerBound; stage++, temperature *= COOLING_FACTOR) {
            runSinkhornStage(excesses, temperature);
            excesses = computeExcesses();
            double sum = margin + Arrays.stream(prices).sum();
            for (double excess : excesses) {
                sum += Math.max(0, excess);
            }
            // The comparison is false if sum is NaN, which leaves bound unchanged.
            if (sum < (double) bound) {
                bound = (long) sum;
            }
        }
        return bound;
    }

    /**
     * Updates {@link #prices}. A vertex's fraction is exp(excess / {@code temperature}), and a sweep scales each
     * group's fractions to a sum of at most 1.
     */
    private void runSinkhornStage(double[] excesses, double temperature) {
        Arrays.setAll(fractions, vertex -> StrictMath.exp(Math.min(1, excesses[vertex] / temperature)));
        for (int group = 0; group < groupCount; group++) {
            slacks[group] = StrictMath.exp(-prices[group] / temperature);
            factors[group] = 1;
        }
        runSweeps();
        if (separatesCliques) {
            separateViolatedGroups();
        }
        runSweeps();
        for (int group = 0; group < groupCount; group++) {
            prices[group] = Math.max(0, prices[group] - temperature * StrictMath.log(factors[group]));
        }
    }

    private void runSweeps() {
        long sweeps = Math.clamp(READ_BUDGET / (members.size() + 1), MIN_SWEEPS, MAX_SWEEPS);
        for (long sweep = 0; sweep < sweeps; sweep++) {
            Deadline.checkExpired();
            for (int group = 0; group < groupCount; group++) {
                scaleGroup(group);
            }
        }
    }

    /**
     * Builds a clique from each seed vertex in cyclic order, and adds those whose {@link #fractions} sum to more than
     * {@link #VIOLATION_THRESHOLD}. The next stage resumes at {@link #cursor}.
     */
    private void separateViolatedGroups() {
        long reads = READ_BUDGET + (long) MEMBERSHIPS_PER_VERTEX * fractions.length;
        for (int visits = 0; visits < fractions.length && reads > 0; visits++) {
            cursor = (cursor + 1) % fractions.length;
            if (fractions[cursor] < MIN_SEED_FRACTION) {
                continue;
            }
            int[] candidates = conflicts.neighbours(cursor);
            int count = candidates.length;
            double fractionSum = 0;
            for (int maxVertex = cursor; maxVertex >= 0; ) {
                int member = maxVertex;
                members.add(member);
                fractionSum += fractions[member];
                reads -= count;
                maxVertex = -1;
                int kept = 0;
                for (int i = 0; i < count; i++) {
                    if (member == cursor || conflicts.adjacent(candidates[i], member)) {
                        maxVertex = maxVertex < 0 || fractions[candidates[i]] > fractions[maxVertex]
                                ? candidates[i]
                                : maxVertex;
                        candidates[kept++] = candidates[i];
                    }
                }
                count = kept;
            }
            if (fractionSum > VIOLATION_THRESHOLD) {
                addGroup();
                scaleGroup(groupCount - 1);
            }
            members.truncate(starts.get(groupCount));
        }
    }

    private void addGroup() {
        if (groupCount == prices.length) {
            prices = Arrays.copyOf(prices, 2 * groupCount);
            factors = Arrays.copyOf(factors, 2 * groupCount);
            slacks = Arrays.copyOf(slacks, 2 * groupCount);
        }
        starts.add(members.size());
        factors[groupCount] = 1;
        slacks[groupCount] = 1;
        groupCount++;
    }

    /**
     * Scales the {@link #fractions} of {@code group}, and keeps its price non-negative: the price is 0 when
     * {@code factors[group] * slacks[group]} equals 1.
     */
    private void scaleGroup(int group) {
        int end = starts.get(group + 1);
        double fractionSum = Double.MIN_NORMAL;
        for (int i = starts.get(group); i < end; i++) {
            fractionSum += fractions[members.get(i)];
        }
        double factor = 1 / Math.max(fractionSum, slacks[group] * factors[group]);
        factors[group] *= factor;
        for (int i = starts.get(group); i < end; i++) {
            fractions[members.get(i)] *= factor;
        }
    }

    private double[] computeExcesses() {
        double[] excesses = new double[fractions.length];
        Arrays.setAll(excesses, vertex -> (double) conflicts.weights().get(vertex));
        for (int group = 0; group < groupCount; group++) {
            for (int i = starts.get(group); i < starts.get(group + 1); i++) {
                excesses[members.get(i)] -= prices[group];
            }
        }
        return excesses;
    }
}
