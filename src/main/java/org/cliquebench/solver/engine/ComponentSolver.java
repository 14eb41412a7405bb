package org.cliquebench.solver.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.cliquebench.graph.Bits;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.SearchExplanation;
import org.cliquebench.solver.SubproblemIncumbent;
import org.cliquebench.solver.engine.branch.SearchTree;
import org.cliquebench.solver.engine.branch.SparseBucketElimination;
import org.cliquebench.solver.engine.branch.TreeSearch;
import org.cliquebench.solver.engine.policy.EngineComponent;
import org.cliquebench.solver.engine.policy.SelectionThresholds;
import org.cliquebench.solver.engine.reduce.ProblemKernel;
import org.cliquebench.solver.engine.schedule.LocalIncumbent;
import org.cliquebench.solver.engine.schedule.Scheduler;
import org.cliquebench.solver.engine.schedule.SchedulingParameters;
import org.cliquebench.solver.engine.schedule.SubproblemSearch;
import org.cliquebench.solver.engine.structure.ConflictGraph;

/**
 * Time-slices the searches of the components of {@code kernel}, and offers to {@code parent} the sums of their
 * solutions and of their bounds.
 */
final class ComponentSolver {
    /** Labels in the {@link SearchExplanation} for sources of solutions and bounds that cannot be disabled. */
    private static final String GREEDY = "greedy";

    static final String REDUCTION_RULES = "rules";

    /**
     * The branch-and-bound node limit for a component of up to {@link SelectionThresholds#TINY_SIZE} vertices. It suffices for
     * nearly all of them.
     */
    private static final int TINY_COMPONENT_NODE_LIMIT = 5000;
    /** The minimum ratio of search work to the work of lifting a solution. */
    private static final int SEARCH_TO_LIFT_RATIO = 12;

    private final ProblemKernel kernel;
    private final int k;
    private final SubproblemIncumbent parent;
    private final Engine engine;
    private final SearchContext context;
    private final List<UnsolvedComponent> unsolved = new ArrayList<>();
    /** The union of the solved components' optima, in kernel vertex ids, and its weight. */
    private final long[] solvedSolution;

    private long solvedWeight;
    private long liftedWeight = -1;

    private record UnsolvedComponent(
            ConflictGraph.Component component, ProblemRepresentation representation, LocalIncumbent best) {}

    ComponentSolver(ProblemKernel kernel, int k, SubproblemIncumbent parent, Engine engine, SearchContext context) {
        this.kernel = kernel;
        this.k = k;
        this.parent = parent;
        this.engine = engine;
        this.context = context;
        this.solvedSolution = Bits.empty(kernel.reduced.size());
    }

    /**
     * Offers a greedy solution of {@code conflicts}, with {@code totalWeight} as the bound. Returns whether that solves
     * the current subproblem of {@code context}.
     */
    static boolean offerGreedySolution(ConflictGraph conflicts, int k, SearchContext context) {
        long[] greedy = conflicts.buildGreedySet(k);
        SearchExplanation.attributeImprovements(context, conflicts.size() == 0 ? REDUCTION_RULES : GREEDY, () -> {
            context.offer(greedy, conflicts.sumWeights(greedy));
            context.offerBound(conflicts.totalWeight);
        });
        return SubproblemIncumbent.of(context).isSolved();
    }

    void solveComponents() {
        kernel.getComponents().forEach(this::addComponent);
        if (kernel.getComponents().isEmpty()) {
            context.within(parent, localContext -> offerGreedySolution(kernel.reduced, k, localContext));
        }
        publishIncumbent();
        if (engine.policy().isEnabled(EngineComponent.CLIQUE_COVER)) {
            for (UnsolvedComponent part : unsolved) {
                context.within(part.best, localContext -> {
                    SearchExplanation.attributeImprovements(
                            localContext,
                            EngineComponent.CLIQUE_COVER.toString(),
                            () -> localContext.offerBound(part.representation.getCoverBound()));
                    return true;
                });
            }
            publishIncumbent();
        }
        if (!unsolved.isEmpty() && !context.stopped()) {
            context.inParallel(engine.threads(), this::scheduleComponents);
        }
    }

    private void addComponent(ConflictGraph.Component component) {
        ConflictGraph conflicts = component.conflicts();
        boolean tiny = conflicts.size() <= SelectionThresholds.TINY_SIZE;
        ProblemRepresentation representation = new ProblemRepresentation(
                conflicts, k, tiny || engine.memory().reserveMatrix(conflicts.size()), engine.policy());
        LocalIncumbent best = new LocalIncumbent(-1, Long.MAX_VALUE);
        if (context.within(
                best,
                localContext -> trySparseElimination(conflicts)
                        || (tiny && tryBoundedTreeSearch(representation))
                        || offerGreedySolution(conflicts, k, localContext))) {
            ConflictGraph.mapSolution(requireNonNull(best.getSolution()), component.vertices(), solvedSolution);
            solvedWeight += best.getBestWeight();
        } else {
            unsolved.add(new UnsolvedComponent(component, representation, best));
        }
    }

    /** Returns whether bucket elimination solved {@code conflicts} within {@link SelectionThresholds#EAGER_SUMS_PER_VERTEX}. */
    private boolean trySparseElimination(ConflictGraph conflicts) {
        if (engine.policy().usesSparseElimination(k, conflicts.size())) {
            double maxOperations = SelectionThresholds.EAGER_SUMS_PER_VERTEX * conflicts.size();
            new SparseBucketElimination(conflicts, k, maxOperations, engine.memory(), context)
                    .runNamedSlice(EngineComponent.SPARSE_ELIMINATION.toString(), Long.MAX_VALUE);
        }
        return SubproblemIncumbent.of(context).isSolved();
    }

    /** Returns whether branch and bound solved {@code representation} within {@link #TINY_COMPONENT_NODE_LIMIT}. */
    private boolean tryBoundedTreeSearch(ProblemRepresentation representation) {
        if (engine.policy().isEnabled(EngineComponent.TREE)) {
            SearchExplanation.attributeImprovements(
                    context,
                    EngineComponent.TREE.toString(),
                    () -> new TreeSearch(SearchTree.of(representation.getProblem(), 0, false, engine.policy()), context)
                            .runSteps(TINY_COMPONENT_NODE_LIMIT));
        }
        return SubproblemIncumbent.of(context).isSolved();
    }

    /** Each component's scheduling weight is its vertex count. */
    private void scheduleComponents(SearchContext localContext) {
        List<Scheduler.Entry> entries = unsolved.stream()
                .map(part -> new Scheduler.Entry(
                        null,
                        SchedulingParameters.of(part.component.conflicts().size()),
                        () -> new SubproblemSearch(
                                part.best,
                                () -> new SearchFactory(engine, part.representation, localContext).buildPortfolio(),
                                localContext)))
                .toList();
        Scheduler scheduler = new Scheduler(entries, null, 0, localContext);
        for (boolean running = true; running; publishIncumbent()) {
            running = scheduler.runSlice(SEARCH_TO_LIFT_RATIO * (1 + kernel.estimateLiftCost()));
        }
    }

    private synchronized void publishIncumbent() {
        long weight = solvedWeight;
        long bound = solvedWeight;
        for (UnsolvedComponent part : unsolved) {
            weight += part.best.getBestWeight();
            bound += part.best.getBound();
        }
        if (weight > liftedWeight) {
            liftedWeight = weight;
            long[] solution = solvedSolution.clone();
            unsolved.forEach(part -> ConflictGraph.mapSolution(
                    requireNonNull(part.best.getSolution()), part.component.vertices(), solution));
            parent.offerSolution(solution, weight);
        }
        parent.offerBound(bound);
    }
}
