package org.cliquebench.solver.engine;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cliquebench.graph.BitMatrix;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Weights;
import org.cliquebench.problem.Problem;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.SubproblemIncumbent;
import org.cliquebench.solver.engine.branch.SearchTree;
import org.cliquebench.solver.engine.branch.SparsePlexSearch;
import org.cliquebench.solver.engine.branch.TreeSearch;
import org.cliquebench.solver.engine.heuristic.GreedyConstruction;
import org.cliquebench.solver.engine.heuristic.TabuSettings;
import org.cliquebench.solver.engine.policy.EngineComponent;
import org.cliquebench.solver.engine.policy.SelectionPolicy;
import org.cliquebench.solver.engine.structure.DegeneracyOrdering;
import org.cliquebench.solver.engine.structure.NeighbourhoodExtractor;
import org.cliquebench.solver.engine.structure.PlexExtender;

/**
 * Finds a maximum weight clique or k-plex of a sparse graph, one neighbourhood ({@link NeighbourhoodExtractor}) at a
 * time, in reverse degeneracy order. Vertices whose degree is too low for an improving solution are removed first. Each
 * round multiplies the work limit of the unsolved neighbourhoods by {@link #WORK_LIMIT_GROWTH}, so that a hard one does
 * not block the others. For cliques, the time is exponential only in the degeneracy.
 *
 * <p>Chang, "Efficient Maximum Clique Computation over Large Sparse Graphs", 2019.
 */
final class NeighbourhoodSearch {
    /** The work limit per neighbourhood in the first round, in nanoseconds of the cost model. */
    private static final long INITIAL_WORK_LIMIT = 3_000_000;

    /**
     * The initial work limit for k-plexes. A search that exceeds it usually lacks a good lower bound, so a tabu search
     * of the last {@link #CORE_SIZE} ranks, the densest core, follows.
     */
    private static final long INITIAL_PLEX_WORK_LIMIT = 1_000_000;

    private static final int CORE_SIZE = 200;
    private static final int MAX_CORE_SEARCHES = 3;
    private static final long WORK_LIMIT_GROWTH = 8;

    /**
     * After the first round, an unsolved neighbourhood gets a tabu search limited to
     * {@code workLimit / TABU_WORK_DIVISOR}.
     */
    private static final int TABU_WORK_DIVISOR = 4;

    /**
     * With unequal weights, the number of heaviest neighbourhoods that are searched first, to avoid a long series of
     * improvements.
     */
    private static final int PRIORITY_COUNT = 8;

    private static final int LARGE_PLEX_SUBPROBLEM = 5 * CORE_SIZE;
    private static final int MAX_PLEX_SUBPROBLEM = 16_384;

    private final Problem problem;
    private final SelectionPolicy policy;
    private final DegeneracyOrdering ordering;

    /** The maximum total weight of the k - 1 members that are not adjacent to a given member. */
    private final long maxNonNeighbourWeight;

    /**
     * An upper bound on the solutions that {@link #searchAllNeighbourhoods} does not search: those in the truncated
     * portion of an oversized neighbourhood, and k-plexes of fewer than 2k - 1 vertices, whose diameter may exceed 2.
     */
    private final AtomicLong unsearchedBound;

    /**
     * Whether a neighbourhood exceeded {@link #MAX_PLEX_SUBPROBLEM} or, for k = 1, {@link BitMatrix#MAX_VERTICES}
     * vertices.
     */
    private volatile boolean truncated;

    /** Offers greedy solutions to {@code context}, whose weight determines the minimum degree of the ordering. */
    NeighbourhoodSearch(Problem problem, SelectionPolicy policy, SearchContext context) {
        this.policy = policy;
        this.problem = problem;
        Weights weights = problem.graph().weights();
        GreedyConstruction.offerSolutionFromHubs(problem, context);
        int[] byWeight = GreedyConstruction.selectTopVertices(2L * problem.k() - 1, weights.size(), weights::get);
        if (!weights.allEqual()) {
            GreedyConstruction.offerSolutionFromOrder(byWeight, problem, context);
        }
        long[] topWeights = Arrays.stream(byWeight).mapToLong(weights::get).toArray();
        maxNonNeighbourWeight =
                Arrays.stream(topWeights).limit(problem.k() - 1L).sum();
        unsearchedBound = new AtomicLong(
                Arrays.stream(topWeights).limit(2L * problem.k() - 2).sum());
        long minSize = context.bestWeight() / Math.max(1, topWeights[0]) + 1;
        ordering = new DegeneracyOrdering(problem.graph(), minSize - problem.k());
    }

    void searchAllNeighbourhoods(int threads, SearchContext context) {
        int[] open = Bits.members(Bits.full(ordering.size()));
        long workLimit = problem.k() == 1 ? INITIAL_WORK_LIMIT : INITIAL_PLEX_WORK_LIMIT;
        if (!problem.graph().weights().allEqual()) {
            runSearchRound(
                    GreedyConstruction.selectTopVertices(PRIORITY_COUNT, ordering.size(), ordering::computeCliqueBound),
                    workLimit,
                    1,
                    context);
        }
        do {
            open = runSearchRound(open, workLimit, threads, context);
            long bound = Arrays.stream(open).mapToLong(this::computeBound).reduce(unsearchedBound.get(), Math::max);
            context.offerBound(Math.max(bound, context.bestWeight()));
            workLimit = Math.min(Long.MAX_VALUE / WORK_LIMIT_GROWTH, workLimit) * WORK_LIMIT_GROWTH;
        } while (open.length > 0 && !context.stopped());
    }

    /**
     * Searches the solutions that {@link #searchAllNeighbourhoods} omits. Requires that it finished before
     * {@code context} stopped.
     */
    void searchRemainingPlexes(SearchContext context) {
        new SparsePlexSearch(problem, ordering, context).runSearch(truncated ? ordering.size() : 2L * problem.k() - 2);
    }

    /** Returns the ranks of {@code open} whose neighbourhoods remain unsolved within {@code workLimit}. */
    private int[] runSearchRound(int[] open, long workLimit, int threads, SearchContext context) {
        AtomicInteger remaining = new AtomicInteger(open.length);
        boolean[] solved = new boolean[open.length];
        context.inParallel(threads, localContext -> {
            NeighbourhoodExtractor neighbourhood = new NeighbourhoodExtractor(ordering, problem.k());
            int coreSearches = problem.k() > 1 && policy.isEnabled(EngineComponent.CORE_TABU) ? MAX_CORE_SEARCHES : 0;
            for (int i = remaining.decrementAndGet(); i >= 0; i = remaining.decrementAndGet()) {
                solved[i] = solveNeighbourhood(neighbourhood, open[i], workLimit, localContext);
                if (!solved[i] && !localContext.stopped() && coreSearches-- > 0) {
                    int[] core = IntStream.range(0, Math.min(CORE_SIZE, ordering.size()))
                            .map(index -> ordering.size() - 1 - index)
                            .toArray();
                    localContext.within(
                            createLiftedSubproblem(core, localContext),
                            coreContext -> runTabuSearch(
                                    EngineComponent.CORE_TABU,
                                    neighbourhood.buildSubproblem(core),
                                    workLimit,
                                    coreContext));
                }
            }
        });
        return IntStream.range(0, open.length)
                .filter(i -> !solved[i])
                .map(i -> open[i])
                .toArray();
    }

    /** Returns whether it proved that no solution whose first vertex is {@code rank} improves on the incumbent. */
    private boolean solveNeighbourhood(
            NeighbourhoodExtractor neighbourhood, int rank, long workLimit, SearchContext context) {
        long bound = computeBound(rank);
        if (bound <= context.bestWeight() || !context.nextStep()) {
            return bound <= context.bestWeight();
        }
        int[] ranks = neighbourhood.findCandidates(rank, context.bestWeight());
        // Above LARGE_PLEX_SUBPROBLEM, ranks is mostly a hub's neighbours. Its CORE_SIZE heaviest vertices often give a
        // solution that prunes the others.
        if (problem.k() > 1 && ranks.length > LARGE_PLEX_SUBPROBLEM) {
            searchRanks(neighbourhood, selectHeaviestRanks(ranks, CORE_SIZE), workLimit, context);
            ranks = neighbourhood.findCandidates(rank, context.bestWeight());
        }
        int maxSize = problem.k() == 1 ? BitMatrix.MAX_VERTICES : MAX_PLEX_SUBPROBLEM;
        if (ranks.length <= maxSize) {
            return ranks.length == 0 || searchRanks(neighbourhood, ranks, workLimit, context);
        }
        // Truncation is deferred to a later round, since a better incumbent may shrink the neighbourhood.
        if (workLimit <= INITIAL_WORK_LIMIT) {
            return false;
        }
        truncated = true;
        unsearchedBound.accumulateAndGet(bound, Math::max);
        return searchRanks(neighbourhood, selectHeaviestRanks(ranks, maxSize), workLimit, context);
    }

    /**
     * Selects {@code count} elements of {@code ranks}: the neighbours of its last element, the heaviest others, and
     * that element last.
     */
    private int[] selectHeaviestRanks(int[] ranks, int count) {
        int first = ranks[ranks.length - 1];
        int[] indices = GreedyConstruction.selectTopVertices(
                count - 1,
                ranks.length - 1,
                index -> ordering.isAdjacent(first, ranks[index]) ? Long.MAX_VALUE : ordering.weights[ranks[index]]);
        return IntStream.concat(Arrays.stream(indices).map(index -> ranks[index]), IntStream.of(first))
                .toArray();
    }

    private boolean searchRanks(
            NeighbourhoodExtractor neighbourhood, int[] ranks, long workLimit, SearchContext context) {
        return context.within(
                createLiftedSubproblem(ranks, context),
                localContext -> searchSubproblem(neighbourhood.buildSubproblem(ranks), workLimit, localContext));
    }

    private boolean searchSubproblem(Problem subproblem, long workLimit, SearchContext context) {
        SearchTree tree = subproblem.k() == 1
                ? SearchTree.of(subproblem, context.bestWeight(), workLimit > INITIAL_WORK_LIMIT, policy)
                : SearchTree.createPlexTreeWithLastVertex(subproblem, policy);
        if (tree.getOpenBound() > context.bestWeight()
                && new TreeSearch(tree, context).runNamedSlice(EngineComponent.NEIGHBOURHOODS.toString(), workLimit)
                        >= workLimit
                && workLimit > INITIAL_PLEX_WORK_LIMIT
                && policy.isEnabled(EngineComponent.NEIGHBOURHOOD_TABU)) {
            runTabuSearch(EngineComponent.NEIGHBOURHOOD_TABU, subproblem, workLimit / TABU_WORK_DIVISOR, context);
        }
        return tree.getOpenBound() <= context.bestWeight();
    }

    private static boolean runTabuSearch(
            EngineComponent component, Problem subproblem, long workLimit, SearchContext context) {
        EngineComponent settings = subproblem.k() > 1 ? EngineComponent.PLEX_TABU : EngineComponent.LONG_TENURE_TABU;
        return TabuSettings.of(settings)
                        .createSearch(subproblem, context)
                        .runNamedSlice(component.toString(), workLimit)
                >= workLimit;
    }

    /**
     * Returns a subproblem on {@code ranks} whose solutions are extended to maximal solutions of the original graph.
     */
    private SubproblemIncumbent createLiftedSubproblem(int[] ranks, SearchContext context) {
        UnaryOperator<long[]> lift = solution -> PlexExtender.extendToMaximalPlex(
                problem,
                Arrays.stream(Bits.members(solution))
                        .map(index -> ordering.vertexAt[ranks[index]])
                        .toArray());
        return new LiftedSubproblem(problem.graph(), lift, 0, false, SubproblemIncumbent.of(context));
    }

    private long computeBound(int rank) {
        return Math.min(
                        ordering.computeCliqueBound(rank),
                        problem.graph().weights().total() - maxNonNeighbourWeight)
                + maxNonNeighbourWeight;
    }
}
