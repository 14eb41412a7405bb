package org.cliquebench.solver.engine.heuristic;

import java.util.Arrays;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.IntList;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.engine.schedule.OperationCost;
import org.cliquebench.solver.engine.structure.EdgeCliqueCover;

/**
 * Belief propagation with decimation, for a clique that has exactly one vertex of every group of an
 * {@link EdgeCliqueCover}, as in Latin square completion. Messages between groups and vertices estimate each vertex's
 * marginal probability. A step updates them, includes a probable vertex, and applies unit propagation. It restarts when
 * all vertices are decided. A step costs {@link #SWEEPS} passes over the undecided groups.
 *
 * <p>Montanari, Ricci-Tersenghi and Semerjian, "Solving Constraint Satisfaction Problems through Belief
 * Propagation-guided decimation", 2007.
 */
public final class BeliefDecimation extends SpecialisedSearch {
    private static final int SWEEPS = 2;
    private static final int FIRST_SWEEPS = 10;
    /**
     * The fraction of the recipient's own belief that a group's message excludes. A value below 1 damps oscillation.
     */
    private static final double CAVITY_FACTOR = 0.95;
    /** Beliefs are multiplied by random factors between 1 and {@code 1 + NOISE}, to diversify the attempts. */
    private static final double NOISE = 3;
    /**
     * The search terminates if the uncovered fraction of {@code groups} exceeds this limit, since an exact cover is
     * then unlikely.
     */
    private static final double MAX_UNCOVERED_FRACTION = 0.1;

    /** The result of {@link #estimateProgress} while {@link #isCompetitive} is true, since any attempt may succeed. */
    private static final double NOMINAL_PROGRESS = 0.2;

    private final Graph graph;
    private final EdgeCliqueCover groups;
    private final Rng random;
    /** For each vertex the product of its groups' messages, or 0 once it is decided. */
    private final double[] beliefs;

    private final double[][] messages;
    /** For each group, the number of its undecided vertices. */
    private final int[] undecidedCounts;

    private final IntList forced = new IntList();
    private final long[] clique;
    private int covered;
    private int maxCovered;

    public BeliefDecimation(Graph graph, EdgeCliqueCover groups, SearchContext context) {
        super(context);
        this.graph = graph;
        this.groups = groups;
        random = context.random();
        beliefs = new double[graph.vertexCount()];
        messages = new double[groups.members.length][];
        Arrays.setAll(messages, group -> new double[groups.members[group].length]);
        undecidedCounts = new int[messages.length];
        clique = Bits.empty(beliefs.length);
        restartAttempt();
    }

    @Override
    public double estimateProgress() {
        return isCompetitive() ? NOMINAL_PROGRESS : 0;
    }

    @Override
    boolean applyMove() {
        propagateBeliefs(SWEEPS);
        int bestVertex = -1;
        double maxBelief = 0;
        for (int vertex = 0; vertex < beliefs.length; vertex++) {
            double belief = beliefs[vertex] == 0 ? 0 : beliefs[vertex] * (1 + NOISE * random.nextDouble());
            if (belief > maxBelief) {
                maxBelief = belief;
                bestVertex = vertex;
            }
        }
        if (bestVertex < 0) {
            return endAttempt();
        }
        includeVertex(bestVertex);
        while (forced.size() > 0) {
            for (int vertex : groups.members[forced.removeLast()]) {
                if (beliefs[vertex] > 0) {
                    includeVertex(vertex);
                }
            }
        }
        return true;
    }

    /**
     * Records {@code clique} and restarts. Returns false if {@code maxCovered} is all groups, or leaves more than
     * {@link #MAX_UNCOVERED_FRACTION} uncovered.
     */
    private boolean endAttempt() {
        recordClique(graph, clique);
        maxCovered = Math.max(maxCovered, covered);
        restartAttempt();
        return maxCovered < undecidedCounts.length
                && maxCovered >= (1 - MAX_UNCOVERED_FRACTION) * undecidedCounts.length;
    }

    private void restartAttempt() {
        Arrays.fill(clique, 0);
        Arrays.setAll(beliefs, vertex -> groups.groupsByVertex[vertex].length > 0 ? 1 : 0);
        for (int group = 0; group < undecidedCounts.length; group++) {
            Arrays.fill(messages[group], 1);
            undecidedCounts[group] = messages[group].length;
        }
        covered = 0;
        propagateBeliefs(FIRST_SWEEPS);
    }

    private void propagateBeliefs(int sweeps) {
        for (int sweep = 0; sweep < sweeps; sweep++) {
            for (int group = 0; group < undecidedCounts.length; group++) {
                if (undecidedCounts[group] > 0) {
                    updateMessages(groups.members[group], messages[group]);
                }
            }
        }
    }

    /**
     * Sets each entry of {@code sent} to the reciprocal of the other {@code members}' total belief without this group's
     * messages.
     */
    private void updateMessages(int[] members, double[] sent) {
        double sum = 0;
        for (int i = 0; i < members.length; i++) {
            beliefs[members[i]] /= sent[i];
            sum += beliefs[members[i]];
        }
        for (int i = 0; i < members.length; i++) {
            // Clamping to [1e-8, 1e8] keeps every entry of beliefs positive and finite.
            sent[i] = 1 / Math.min(1e8, Math.max(1e-8, sum - CAVITY_FACTOR * beliefs[members[i]]));
            beliefs[members[i]] *= sent[i];
        }
        addWork(OperationCost.MESSAGES.estimate(members.length));
    }

    private void includeVertex(int vertex) {
        Bits.add(clique, vertex);
        for (int group : groups.groupsByVertex[vertex]) {
            covered++;
            for (int other : groups.members[group]) {
                if (beliefs[other] > 0) {
                    beliefs[other] = 0;
                    for (int otherGroup : groups.groupsByVertex[other]) {
                        if (--undecidedCounts[otherGroup] == 1) {
                            forced.add(otherGroup);
                        }
                    }
                }
            }
        }
    }
}
