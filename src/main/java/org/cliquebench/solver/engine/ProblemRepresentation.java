package org.cliquebench.solver.engine;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.engine.bound.CliqueCover;
import org.cliquebench.solver.engine.branch.DecisionPrefixQueue;
import org.cliquebench.solver.engine.branch.SearchTree;
import org.cliquebench.solver.engine.policy.GraphFeatures;
import org.cliquebench.solver.engine.policy.GraphFeatures.GraphProperty;
import org.cliquebench.solver.engine.policy.SelectionPolicy;
import org.cliquebench.solver.engine.policy.SelectionThresholds;
import org.cliquebench.solver.engine.structure.ConflictGraph;
import org.cliquebench.solver.engine.structure.DecompositionBag;
import org.cliquebench.solver.engine.structure.SparseCut;
import org.cliquebench.solver.engine.structure.TreeDecomposition;
import org.jspecify.annotations.Nullable;

/** One problem as both a graph and a conflict graph, with its cached properties. It is thread-safe. */
final class ProblemRepresentation {
    private final GraphFeatures basicFeatures;
    private final SelectionPolicy policy;
    private final Map<GraphProperty, Boolean> properties = new EnumMap<>(GraphProperty.class);
    private @Nullable Problem problem;
    private @Nullable ConflictGraph conflicts;
    private @Nullable SearchTree tree;
    private @Nullable DecisionPrefixQueue decisionPrefixes;
    private long @Nullable [] cutSide;
    private List<DecompositionBag> bags = List.of();
    private boolean started;
    private long cutSearchWork;
    private long coverBound = -1;

    ProblemRepresentation(Problem problem, SelectionPolicy policy) {
        this.problem = problem;
        this.policy = policy;
        this.basicFeatures = GraphFeatures.of(problem);
    }

    ProblemRepresentation(ConflictGraph conflicts, int k, boolean matrixFits, SelectionPolicy policy) {
        int size = conflicts.size();
        double density = size < 2 ? 0 : 1 - 2.0 * (double) conflicts.edgeCount / size / (size - 1);
        boolean equalWeights = Arrays.stream(conflicts.weights).allMatch(weight -> weight == conflicts.weights[0]);
        this.conflicts = conflicts;
        this.policy = policy;
        this.basicFeatures = new GraphFeatures(size, k, density, equalWeights, matrixFits, _ -> false);
    }

    /** Properties that depend on the incumbent are evaluated against {@code context}. */
    GraphFeatures getFeatures(SearchContext context) {
        return new GraphFeatures(
                basicFeatures.vertexCount(),
                basicFeatures.k(),
                basicFeatures.density(),
                basicFeatures.equalWeights(),
                basicFeatures.matrixFits(),
                property -> hasProperty(property, context));
    }

    synchronized Problem getProblem() {
        problem = problem != null
                ? problem
                : new Problem(
                        ProblemKind.K_PLEX,
                        basicFeatures.k(),
                        getConflictGraph().toCliqueGraph());
        return problem;
    }

    synchronized ConflictGraph getConflictGraph() {
        conflicts =
                conflicts != null ? conflicts : ConflictGraph.of(getProblem().graph());
        return conflicts;
    }

    synchronized SearchTree getSearchTree(SearchContext context) {
        tree = tree != null ? tree : SearchTree.of(getProblem(), context.bestWeight(), true, policy);
        return tree;
    }

    synchronized DecisionPrefixQueue getDecisionPrefixes(int threads) {
        decisionPrefixes = decisionPrefixes != null ? decisionPrefixes : new DecisionPrefixQueue(threads);
        return decisionPrefixes;
    }

    /** Returns the cached {@link CliqueCover} bound. */
    synchronized long getCoverBound() {
        coverBound = coverBound >= 0 ? coverBound : CliqueCover.computeBound(getConflictGraph(), basicFeatures.k());
        return coverBound;
    }

    /** Returns one side of the cut. Requires that {@code SPARSE_CUT} or {@code VERY_SPARSE_CUT} evaluated to true. */
    synchronized long[] getCutSide() {
        return requireNonNull(cutSide);
    }

    /** Returns the bags of the tree decomposition. Empty until {@code LOW_TREEWIDTH} evaluates to true. */
    synchronized List<DecompositionBag> getBags() {
        return bags;
    }

    synchronized long getCutSearchWork() {
        return cutSearchWork;
    }

    /** Discards {@code tree} and {@code decisionPrefixes}, clears {@code started}, and keeps {@code properties}. */
    synchronized void resetSearches() {
        tree = null;
        decisionPrefixes = null;
        started = false;
    }

    /** Sets {@code started}, and returns true only if it was false. */
    synchronized boolean claimFirstThread() {
        boolean first = !started;
        started = true;
        return first;
    }

    private synchronized boolean hasProperty(GraphProperty property, SearchContext context) {
        Boolean cached = properties.get(property);
        if (cached == null || property == GraphProperty.DECOMPOSED || property == GraphProperty.HEAVY_SOLUTION) {
            cached = computeProperty(property, context);
            properties.put(property, cached);
        }
        return cached;
    }

    private boolean computeProperty(GraphProperty property, SearchContext context) {
        return switch (property) {
            case DISCONNECTED -> isComplementDisconnected(getProblem().graph());
            case REDUCIBLE_VERTEX ->
                IntStream.range(0, basicFeatures.vertexCount())
                        .anyMatch(vertex -> basicFeatures.vertexCount()
                                        - 1
                                        - getProblem().graph().degree(vertex)
                                <= SelectionThresholds.MAX_RULE_DEGREE);
            case HEAVY_SOLUTION ->
                (double) context.bestWeight()
                        >= SelectionThresholds.HEAVY_SOLUTION
                                * (double) getProblem().graph().weights().total();
            case LOOSE_COVER -> hasLooseCover();
            case LARGE_DIAMETER -> getConflictGraph().computeEccentricity() >= SelectionThresholds.LARGE_DIAMETER;
            case SPARSE_CUT -> findCut(SelectionThresholds.SPARSE_CUT);
            case VERY_SPARSE_CUT -> findCut(SelectionThresholds.VERY_SPARSE_CUT);
            case LONG_TREE ->
                basicFeatures.vertexCount() > SelectionThresholds.TINY_SIZE
                        && getSearchTree(context).plan.work() > SelectionThresholds.LONG_TREE_WORK
                        && getSearchTree(context).getOpenBound() > context.bestWeight();
            case LOW_TREEWIDTH -> {
                bags = TreeDecomposition.computeBags(getConflictGraph()).orElse(List.of());
                yield !bags.isEmpty();
            }
            case DECOMPOSED -> !bags.isEmpty();
        };
    }

    private boolean findCut(double maxViolations) {
        cutSearchWork += SparseCut.estimateCost(getConflictGraph());
        cutSide = SparseCut.findCutSide(getConflictGraph(), maxViolations).orElse(null);
        return cutSide != null;
    }

    private boolean hasLooseCover() {
        LongSummaryStatistics weights =
                Arrays.stream(getConflictGraph().weights).summaryStatistics();
        return weights.getMax() / SelectionThresholds.SIMILAR_WEIGHTS_RATIO <= weights.getMin()
                && (double) getCoverBound() > SelectionThresholds.LOOSE_COVER * (double) weights.getSum();
    }

    /**
     * Tests by breadth-first search whether the complement of {@code graph} is disconnected. The matrix avoids listing
     * the conflicts.
     */
    private static boolean isComplementDisconnected(Graph graph) {
        long[] unreached = Bits.full(graph.vertexCount());
        long[] frontier = Bits.empty(graph.vertexCount());
        Bits.remove(unreached, 0);
        for (int vertex = 0; vertex >= 0 && Bits.next(unreached, 0) >= 0; vertex = Bits.next(frontier, 0)) {
            Bits.remove(frontier, vertex);
            for (int i = 0; i < frontier.length; i++) {
                frontier[i] |= unreached[i] & ~graph.matrix().word(vertex, i);
            }
            graph.matrix().retainNeighbours(unreached, vertex);
        }
        return Bits.next(unreached, 0) >= 0;
    }
}
