package org.cliquebench.solver.engine.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cliquebench.solver.engine.policy.BranchingStrategy.Order;
import org.cliquebench.solver.engine.policy.GraphFeatures.GraphProperty;
import org.cliquebench.solver.engine.schedule.EliteSolutionPool;
import org.cliquebench.solver.engine.schedule.OperationCost;
import org.cliquebench.solver.engine.schedule.SchedulingParameters;

/** Algorithm selection: maps a graph's features to its searches and bounds, excluding those in {@code without}. */
public record SelectionPolicy(Set<EngineComponent> without) {
    public static final SelectionPolicy DEFAULT = new SelectionPolicy(Set.of());
    /** Disables the reduction rules that would make equal weights unequal. */
    public static final SelectionPolicy WEIGHT_PRESERVING =
            new SelectionPolicy(Set.of(EngineComponent.TWINS, EngineComponent.STRUCTION, EngineComponent.BLOW_UP));

    /** The base scheduling weight in {@code auto}, which equals the credit for one elite solution. */
    private static final int BASE_WEIGHT = EliteSolutionPool.FULL_CREDIT;
    /**
     * Diversifying searches seldom produce elite solutions even when they are effective, so they start with more
     * weight.
     */
    private static final int DIVERSIFYING_WEIGHT = 6 * BASE_WEIGHT;

    private static final int SPECIALISED_WEIGHT = 9 * BASE_WEIGHT;
    /**
     * The scheduling weight of exact searches that are expected to finish early. It equals the credit for a full
     * {@link EliteSolutionPool}.
     */
    private static final int QUICK_PROOF_WEIGHT = 16 * BASE_WEIGHT;
    /**
     * Scheduling weights among exact searches. A cut saves nearly all work or none, so branch and bound keeps 20% of
     * the total weight.
     */
    private static final int TREE_WEIGHT = 16;

    private static final int CUT_WEIGHT = 4 * TREE_WEIGHT;
    /** The branch-and-bound work per vertex pair before cut branching starts. It suffices for easy problems. */
    private static final int CUT_DELAY_PER_PAIR = 100;
    /** The warm-up moves per vertex of {@code exact} on a subproblem that has no bit matrix. */
    private static final long ANNEALING_MOVES_PER_VERTEX = 60;

    public record SelectedSearch(EngineComponent component, SchedulingParameters scheduling) {}

    /** The caller that requests a graph's exact searches. */
    public enum CallerRole {
        FIRST_THREAD,
        /** Any thread after the first. Only branch and bound and vertex branching are parallel. */
        OTHER_THREAD,
        /** Branch and reduce, for the subproblem of one branch. */
        NESTED
    }

    public boolean isEnabled(EngineComponent component) {
        return !without.contains(component);
    }

    /** Returns the local searches of {@code auto}, in the order of their first time slices. */
    public List<SelectedSearch> selectLocalSearches(GraphFeatures graph) {
        List<SelectedSearch> selected = new ArrayList<>();
        SchedulingParameters base = SchedulingParameters.of(BASE_WEIGHT);
        SchedulingParameters diversifying = SchedulingParameters.of(
                graph.density() < SelectionThresholds.VERY_DENSE ? DIVERSIFYING_WEIGHT : BASE_WEIGHT);
        SchedulingParameters specialised = SchedulingParameters.of(SPECIALISED_WEIGHT);
        long listingWork =
                SelectionThresholds.JIT_WARM_UP_WORK + OperationCost.LIST_COPY.estimate(0, graph.getConflictCount());
        boolean clique = graph.usesMatrix() && graph.k() == 1;
        boolean equal = clique && graph.equalWeights();
        boolean weighted = clique && !graph.equalWeights();
        boolean plex = graph.usesMatrix() && graph.k() > 1;
        boolean listable = graph.getConflictCount() <= SelectionThresholds.MAX_LISTED_CONFLICTS;
        addSearchIfApplicable(selected, EngineComponent.PLATEAU_TABU, equal, base);
        addSearchIfApplicable(
                selected,
                EngineComponent.LONG_TENURE_TABU,
                equal,
                base.withInitialWork(SelectionThresholds.JIT_WARM_UP_WORK));
        addSearchIfApplicable(selected, EngineComponent.SAMPLED_SWAPS, weighted, base);
        addSearchIfApplicable(selected, EngineComponent.RESTARTING_CONFIGURATION_CHECKING, weighted, base);
        addSearchIfApplicable(selected, EngineComponent.RANDOM_WALK_TABU, weighted, base);
        addSearchIfApplicable(selected, EngineComponent.CONFIGURATION_CHECKING, weighted, base);
        addSearchIfApplicable(selected, EngineComponent.PLEX_TABU, plex, base);
        addSearchIfApplicable(selected, EngineComponent.FORCING_PLEX_TABU, plex, diversifying);
        addSearchIfApplicable(
                selected,
                EngineComponent.FIXED_SIZE_TABU,
                graph.usesMatrix()
                        && listable
                        && graph.equalWeights()
                        && graph.k() <= SelectionThresholds.MAX_FIXED_SIZE_K,
                SchedulingParameters.of(prefersFixedSizeSearch(graph) ? SPECIALISED_WEIGHT : 2 * BASE_WEIGHT)
                        .withInitialWork(4 * SelectionThresholds.JIT_WARM_UP_WORK));
        addSearchIfApplicable(
                selected,
                EngineComponent.VERTEX_PENALTIES,
                clique,
                diversifying.withInitialWork(4 * SelectionThresholds.JIT_WARM_UP_WORK));
        addSearchIfApplicable(
                selected, EngineComponent.GROUP_PRICES, clique && listable, specialised.withInitialWork(listingWork));
        addSearchIfApplicable(
                selected,
                EngineComponent.GROUP_SEARCH,
                clique && listable && !usesAnnealing(graph),
                specialised.withDelay(2 * listingWork));
        addSearchIfApplicable(
                selected,
                EngineComponent.BELIEF_PROPAGATION,
                equal && listable,
                specialised.withInitialWork(4 * listingWork));
        addSearchIfApplicable(
                selected,
                EngineComponent.ANNEALING,
                usesAnnealing(graph) || (clique && graph.hasFewConflicts()),
                (usesAnnealing(graph) ? specialised : base).withInitialWork(listingWork));
        return selected;
    }

    /** Returns the scheduling parameters of the group of exact searches in {@code auto}. */
    public static SchedulingParameters getExactScheduling(GraphFeatures graph) {
        if (!graph.usesMatrix()) {
            return SchedulingParameters.of(BASE_WEIGHT)
                    .withInitialWork(2 * OperationCost.COMPONENTS.estimate(graph.vertexCount()));
        }
        boolean quick = graph.k() == 1
                && graph.density()
                        < (graph.vertexCount() <= SelectionThresholds.MEDIUM_SIZE
                                ? SelectionThresholds.VERY_DENSE
                                : SelectionThresholds.SHALLOW_TREE_DENSITY);
        // A low-degree graph above LARGE_SIZE gets no branch-and-bound tree, so setUpWork is the work of its bounds.
        long setUpWork = graph.hasLowDegree() && graph.vertexCount() > SelectionThresholds.LARGE_SIZE
                ? SelectionThresholds.BOUND_SET_UP_WORK
                : estimateTreeSetUpWork(graph) / 3;
        SchedulingParameters scheduling = SchedulingParameters.of(
                quick ? QUICK_PROOF_WEIGHT : usesAnnealing(graph) ? SPECIALISED_WEIGHT : BASE_WEIGHT);
        // A k-plex search has no size estimate to gain weight from, so it starts early, which solves easy problems.
        long initialWork = graph.k() > 1 ? setUpWork - 2 * SelectionThresholds.JIT_WARM_UP_WORK : setUpWork;
        // The fixed-size search quadruples the total weight, which must not delay the first bound.
        return scheduling.withInitialWork(
                prefersFixedSizeSearch(graph) ? Math.min(initialWork, initialWork / 4) : initialWork);
    }

    /**
     * Returns the local searches of {@code exact}, which make at most {@code maxMoves} moves before the exact searches.
     */
    public List<SelectedSearch> selectWarmUpSearches(GraphFeatures graph, long maxMoves) {
        List<SelectedSearch> selected = new ArrayList<>();
        long moves = graph.usesMatrix()
                ? Math.min(maxMoves, graph.getPairCount())
                : ANNEALING_MOVES_PER_VERTEX * graph.vertexCount();
        boolean onLists =
                !graph.usesMatrix() || (graph.vertexCount() > SelectionThresholds.MEDIUM_SIZE && usesAnnealing(graph));
        boolean clique = !onLists && graph.k() == 1;
        // A clique problem has two searches, which split the moves.
        SchedulingParameters scheduling =
                SchedulingParameters.of(1).withAuxiliaryWarmUp(clique ? (moves + 1) / 2 : moves);
        addSearchIfApplicable(selected, EngineComponent.ANNEALING, onLists, scheduling);
        addSearchIfApplicable(selected, EngineComponent.PLEX_TABU, !onLists && !clique, scheduling);
        addSearchIfApplicable(selected, EngineComponent.PLATEAU_TABU, clique && graph.equalWeights(), scheduling);
        addSearchIfApplicable(selected, EngineComponent.LONG_TENURE_TABU, clique && graph.equalWeights(), scheduling);
        addSearchIfApplicable(selected, EngineComponent.SAMPLED_SWAPS, clique && !graph.equalWeights(), scheduling);
        addSearchIfApplicable(
                selected,
                EngineComponent.RESTARTING_CONFIGURATION_CHECKING,
                clique && !graph.equalWeights(),
                scheduling);
        return moves == 0 ? List.of() : selected;
    }

    /** Returns the bounds to compute before the exact searches start, in ascending order of cost. */
    public List<EngineComponent> selectBounds(GraphFeatures graph) {
        boolean clique = graph.k() == 1;
        boolean onLists = graph.hasLowDegree() || (clique && graph.hasFewConflicts());
        boolean applicable = !graph.usesMatrix()
                || (onLists && (!clique || usesBranchAndReduce(graph) || graph.hasProperty(GraphProperty.LONG_TREE)));
        return Stream.of(
                        EngineComponent.CLIQUE_COVER,
                        EngineComponent.CLUSTER_BOUND,
                        EngineComponent.FRACTIONAL_COVER,
                        EngineComponent.LP_BOUND)
                .filter(bound -> applicable && isEnabled(bound) && (clique || bound == EngineComponent.CLIQUE_COVER))
                .filter(bound -> bound != EngineComponent.CLUSTER_BOUND || (graph.usesMatrix() && graph.hasLowDegree()))
                .filter(bound -> bound != EngineComponent.FRACTIONAL_COVER
                        || graph.getMeanDegree() <= SelectionThresholds.PRICING_DEGREE)
                .toList();
    }

    /** Returns whether to compute the fractional cover, given the {@code upperBound} of the cheaper bounds. */
    public static boolean shouldPriceCliques(GraphFeatures graph, long upperBound, long bestWeight) {
        return graph.hasLowDegree() || upperBound / SelectionThresholds.MAX_PRICING_BOUND_RATIO <= bestWeight;
    }

    public List<SelectedSearch> selectExactSearches(GraphFeatures graph, CallerRole role) {
        List<SelectedSearch> selected = new ArrayList<>();
        int size = graph.vertexCount();
        boolean nested = role == CallerRole.NESTED;
        boolean primaryThread = role != CallerRole.OTHER_THREAD;
        boolean mayBranch = graph.k() == 1 && (nested || size <= SelectionThresholds.BRANCHING_VERTICES);
        boolean branches = usesBranchAndReduce(graph);
        boolean cuts = mayBranch && hasSparseCut(graph, nested || branches);
        boolean tree =
                graph.usesMatrix() && ((cuts && primaryThread) ? size <= SelectionThresholds.LARGE_SIZE : !branches);
        // A nested branch and bound has no other source of incumbents.
        addSearchIfApplicable(
                selected,
                EngineComponent.ANNEALING,
                tree && nested && size >= SelectionThresholds.TINY_SIZE,
                SchedulingParameters.of(1).withAuxiliaryWarmUp(graph.getPairCount() / TREE_WEIGHT));
        addSearchIfApplicable(selected, EngineComponent.TREE, tree, SchedulingParameters.of(TREE_WEIGHT));
        addSearchIfApplicable(
                selected,
                EngineComponent.VERTEX_BRANCHING,
                mayBranch && branches && !cuts,
                SchedulingParameters.of(TREE_WEIGHT));
        addSearchIfApplicable(
                selected,
                EngineComponent.CUT_BRANCHING,
                cuts && primaryThread,
                SchedulingParameters.of(CUT_WEIGHT).withDelay(tree ? CUT_DELAY_PER_PAIR * graph.getPairCount() : 0));
        // The tree decomposition is deferred until the other searches have used twice its cost.
        addSearchIfApplicable(
                selected,
                EngineComponent.ELIMINATION,
                mayBranch
                        && primaryThread
                        && size <= SelectionThresholds.QUADRATIC_VERTICES
                        && (nested || graph.hasLowDegree()),
                SchedulingParameters.of(CUT_WEIGHT)
                        .withDelay(
                                graph.hasProperty(GraphProperty.DECOMPOSED)
                                        ? 0
                                        : 2 * OperationCost.DECOMPOSITION.estimate(size, graph.getPairCount())));
        addSearchIfApplicable(
                selected,
                EngineComponent.SPARSE_ELIMINATION,
                role == CallerRole.FIRST_THREAD && graph.hasLowDegree() && usesSparseElimination(graph.k(), size),
                SchedulingParameters.of(CUT_WEIGHT)
                        .withDelay(2 * OperationCost.COMPONENTS.estimate(size, graph.getConflictCount())));
        return selected;
    }

    /**
     * Returns whether {@link #selectExactSearches} includes a complete search. Elimination may terminate without a
     * proof.
     */
    public static boolean hasCompleteSearch(GraphFeatures graph) {
        return graph.usesMatrix() || (graph.k() == 1 && graph.vertexCount() <= SelectionThresholds.BRANCHING_VERTICES);
    }

    /** Returns whether the branching strategy is selected before the search, instead of at a restart. */
    public boolean plansTreeFirst(GraphFeatures graph, CallerRole role) {
        return role != CallerRole.NESTED && !usesBranchAndReduce(graph);
    }

    /** Returns the strategy for {@code graph} that applies when no tree size is estimated. */
    public BranchingStrategy getDefaultStrategy(GraphFeatures graph) {
        boolean maxSat = graph.equalWeights() || graph.vertexCount() > SelectionThresholds.TINY_SIZE;
        return createStrategy(Order.SMALLEST_LAST, maxSat);
    }

    /**
     * Returns the strategies for {@code graph} whose tree sizes are compared. Empty if estimation would cost more than
     * it saves.
     */
    public List<BranchingStrategy> listCandidateStrategies(GraphFeatures graph) {
        if (graph.k() > 1 || graph.vertexCount() <= SelectionThresholds.TINY_SIZE) {
            return List.of();
        }
        List<BranchingStrategy> strategies = new ArrayList<>(List.of(getDefaultStrategy(graph)));
        if (!graph.equalWeights() && isEnabled(EngineComponent.MAXSAT)) {
            strategies.addFirst(createStrategy(Order.SMALLEST_LAST, false));
        }
        if (!graph.equalWeights()
                && graph.density() <= SelectionThresholds.VERY_DENSE
                && isEnabled(EngineComponent.RUSSIAN_DOLLS)) {
            strategies.add(createStrategy(Order.LIGHTEST_FIRST, false));
        }
        if (allowsIndependentSetOrder(graph) && isEnabled(EngineComponent.INDEPENDENT_SET_ORDER)) {
            strategies.add(createStrategy(Order.INDEPENDENT_SETS, true));
        }
        return strategies;
    }

    /** Returns whether to estimate {@code next}, given that the smallest estimate so far is {@code minWork}. */
    public static boolean shouldEstimateTreeSize(BranchingStrategy next, GraphFeatures graph, double minWork) {
        return (graph.equalWeights() || minWork <= SelectionThresholds.INTRACTABLE_TREE_WORK)
                && (next.order() != Order.INDEPENDENT_SETS || minWork > (double) estimateTreeSetUpWork(graph));
    }

    /**
     * With {@code k} = 1 and {@code vertices} up to {@link SelectionThresholds#QUADRATIC_VERTICES}, the engine uses dense bucket
     * elimination, whose tables are faster.
     */
    public boolean usesSparseElimination(int k, int vertices) {
        return (k > 1 || vertices > SelectionThresholds.QUADRATIC_VERTICES)
                && isEnabled(EngineComponent.SPARSE_ELIMINATION);
    }

    /**
     * Returns whether to apply the simplicial rule on the matrix, because adjacency lists would be slow or unavailable.
     */
    public boolean testsForChordality(GraphFeatures graph) {
        return graph.k() == 1 && !graph.hasLowDegree() && isEnabled(EngineComponent.SIMPLICIAL_TRANSFER);
    }

    public boolean usesPooledSlack(int k) {
        return k >= SelectionThresholds.MIN_POOLING_K && isEnabled(EngineComponent.POOLED_SLACK);
    }

    /**
     * Returns an optimistic work estimate, from which cut branching gains weight in {@code auto}. It is infinite if
     * {@code graph} has more than {@link SelectionThresholds#LARGE_SIZE} vertices.
     */
    public static double estimateCutBranchingWork(GraphFeatures graph) {
        return graph.vertexCount() > SelectionThresholds.LARGE_SIZE
                ? Double.POSITIVE_INFINITY
                : 10.0 * CUT_DELAY_PER_PAIR * (double) graph.getPairCount();
    }

    private BranchingStrategy createStrategy(Order order, boolean maxSat) {
        return new BranchingStrategy(
                order,
                isEnabled(EngineComponent.COLOURING),
                maxSat && isEnabled(EngineComponent.MAXSAT),
                order == Order.SMALLEST_LAST && isEnabled(EngineComponent.REORDERING));
    }

    /** Returns whether branch and reduce replaces bit-parallel branch and bound on {@code graph}. */
    private boolean usesBranchAndReduce(GraphFeatures graph) {
        return !graph.usesMatrix()
                || (isEnabled(EngineComponent.VERTEX_BRANCHING)
                        && graph.k() == 1
                        && graph.hasLowDegree()
                        && graph.vertexCount() > SelectionThresholds.SMALL_SIZE
                        && (graph.vertexCount() > SelectionThresholds.LARGE_SIZE
                                || isVerySparse(graph)
                                || graph.hasProperty(GraphProperty.LARGE_DIAMETER)));
    }

    private boolean hasSparseCut(GraphFeatures graph, boolean onLists) {
        if (!isEnabled(EngineComponent.CUT_BRANCHING)
                || graph.vertexCount() <= SelectionThresholds.SMALL_SIZE
                || (graph.vertexCount() <= SelectionThresholds.LARGE_SIZE && isVerySparse(graph))) {
            return false;
        }
        return onLists
                ? graph.hasProperty(GraphProperty.SPARSE_CUT)
                : graph.density() > SelectionThresholds.DENSE
                        && graph.getConflictCount() <= SelectionThresholds.MAX_CUT_CONFLICTS
                        && graph.hasProperty(GraphProperty.LONG_TREE)
                        && graph.hasProperty(GraphProperty.VERY_SPARSE_CUT);
    }

    private static boolean prefersFixedSizeSearch(GraphFeatures graph) {
        return graph.k() > 1 && graph.equalWeights() && graph.density() >= SelectionThresholds.VERY_DENSE;
    }

    private static boolean isVerySparse(GraphFeatures graph) {
        return graph.getMeanDegree() <= SelectionThresholds.VERY_LOW_DEGREE
                && graph.hasProperty(GraphProperty.LOOSE_COVER);
    }

    private static boolean usesAnnealing(GraphFeatures graph) {
        return !graph.usesMatrix() || graph.getMeanDegree() <= SelectionThresholds.ANNEALING_DEGREE;
    }

    private static boolean allowsIndependentSetOrder(GraphFeatures graph) {
        return graph.density() >= SelectionThresholds.DENSE
                && graph.vertexCount() <= SelectionThresholds.QUADRATIC_VERTICES;
    }

    private static long estimateTreeSetUpWork(GraphFeatures graph) {
        if (allowsIndependentSetOrder(graph)) {
            return OperationCost.INDEPENDENT_SET_ORDER.estimate(graph.getPairCount());
        }
        return graph.equalWeights()
                ? OperationCost.SMALLEST_LAST.estimate(graph.getPairCount())
                : OperationCost.SMALLEST_LAST.estimate(0, graph.getPairCount());
    }

    private void addSearchIfApplicable(
            List<SelectedSearch> selected,
            EngineComponent component,
            boolean applicable,
            SchedulingParameters scheduling) {
        if (applicable && isEnabled(component)) {
            selected.add(new SelectedSearch(component, scheduling));
        }
    }
}
