package org.cliquebench.solver.engine;

import org.cliquebench.problem.Problem;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.SearchExplanation;
import org.cliquebench.solver.SubproblemIncumbent;
import org.cliquebench.solver.engine.heuristic.GreedyConstruction;
import org.cliquebench.solver.engine.policy.EngineComponent;
import org.cliquebench.solver.engine.policy.GraphFeatures;
import org.cliquebench.solver.engine.policy.GraphFeatures.GraphProperty;
import org.cliquebench.solver.engine.policy.PipelineRoute;
import org.cliquebench.solver.engine.policy.SelectionPolicy;
import org.cliquebench.solver.engine.policy.SelectionThresholds;
import org.cliquebench.solver.engine.reduce.DenseChordalSolver;
import org.cliquebench.solver.engine.reduce.GraphReducer;
import org.cliquebench.solver.engine.reduce.ProblemKernel;
import org.cliquebench.solver.engine.schedule.ResumableSearch;

/**
 * Reduces the graph ({@link GraphReducer}), searches each connected component ({@link ComponentSolver}), and lifts the
 * solution ({@link LiftedSubproblem}). The {@link PipelineRoute} determines the order of these stages.
 */
final class SolverPipeline {
    private final Problem problem;
    private final Engine engine;
    private final SelectionPolicy policy;
    private final SearchContext context;
    private final ProblemRepresentation representation;
    private final GraphFeatures features;

    SolverPipeline(Problem problem, Engine engine, SearchContext context) {
        this.problem = problem;
        this.engine = engine;
        this.policy = engine.policy();
        this.context = context;
        this.representation = new ProblemRepresentation(problem, policy);
        this.features = representation.getFeatures(context);
    }

    void run() {
        PipelineRoute route = PipelineRoute.of(features);
        SearchExplanation.of(context).recordRoute(route.toString());
        switch (route) {
            case NEIGHBOURHOODS -> searchNeighbourhoods();
            case REDUCE_FIRST -> runReduceFirstRoute();
            case SEARCH_FIRST -> runSearchFirstRoute();
        }
        if (context.bestWeight() < 0) {
            GreedyConstruction.offerSolutionFromOrder(new int[0], problem, context);
        }
    }

    private void searchNeighbourhoods() {
        boolean fitsMatrix = features.vertexCount() <= SelectionThresholds.MAX_SPARSE_MATRIX_SIZE;
        if (policy.isEnabled(EngineComponent.NEIGHBOURHOODS)) {
            SearchExplanation.attributeImprovements(context, EngineComponent.NEIGHBOURHOODS.toString(), () -> {
                NeighbourhoodSearch search = new NeighbourhoodSearch(problem, policy, context);
                search.searchAllNeighbourhoods(engine.threads(), context);
                if (!context.stopped() && !fitsMatrix) {
                    search.searchRemainingPlexes(context);
                }
            });
        }
        if (!context.stopped() && fitsMatrix) {
            searchOriginalGraph();
        }
    }

    /** Each stage offers a solution, in case the time limit expires during the next stage. */
    private void runReduceFirstRoute() {
        ComponentSolver.offerGreedySolution(representation.getConflictGraph(), problem.k(), context);
        GraphReducer reducer = new GraphReducer(representation.getConflictGraph(), policy);
        if (problem.k() == 1) {
            ProblemKernel initialKernel = reducer.applyReductions().createKernel();
            // The components are not computed yet, so they can be reported only for an empty kernel.
            SearchExplanation.of(context)
                    .recordKernel(
                            reducer.getRemovedCounts(),
                            initialKernel.reduced.size() == 0 ? summariseComponents(initialKernel, true) : null);
            context.within(
                    new LiftedSubproblem(problem.graph(), initialKernel, SubproblemIncumbent.of(context)),
                    localContext -> ComponentSolver.offerGreedySolution(initialKernel.reduced, 1, localContext));
            if (context.stopped()) {
                return;
            }
            reducer.applyBlowUp(context::nextStep);
        }
        searchComponents(reducer, reducer.createKernel());
    }

    private void runSearchFirstRoute() {
        ResumableSearch initialSearch = new SearchFactory(engine, representation, context).buildPortfolio();
        if (!initialSearch.runSlice(SelectionThresholds.JIT_WARM_UP_WORK)) {
            return;
        }
        // With HEAVY_SOLUTION, reductions usually solve the graph, so they are not deferred.
        boolean defersReduction = !features.hasProperty(GraphProperty.HEAVY_SOLUTION);
        if (defersReduction && !initialSearch.runSlice(SelectionThresholds.INITIAL_SEARCH_WORK)) {
            return;
        }
        if (policy.testsForChordality(features)) {
            SearchExplanation.attributeImprovements(
                    context,
                    ComponentSolver.REDUCTION_RULES,
                    () -> DenseChordalSolver.solveGraphIfChordal(problem.graph(), context));
        }
        if (SubproblemIncumbent.of(context).isSolved()) {
            return;
        }
        boolean reduces = PipelineRoute.isReducible(features);
        if (reduces
                && defersReduction
                && !initialSearch.runSlice(
                        SelectionThresholds.INITIAL_WORK_PER_CONFLICT * features.getConflictCount())) {
            return;
        }
        if (reduces || (PipelineRoute.canListConflicts(features) && features.hasProperty(GraphProperty.DISCONNECTED))) {
            GraphReducer reducer = new GraphReducer(representation.getConflictGraph(), policy);
            if (problem.k() == 1) {
                reducer.applyReductions().applyBlowUp(() -> features.hasLowDegree() && context.nextStep());
            }
            ProblemKernel kernel = reducer.createKernel();
            if (PipelineRoute.prefersKernel(features, kernel.getLargestComponentSize())) {
                searchComponents(reducer, kernel);
                return;
            }
            SearchExplanation.of(context).recordKernel(reducer.getRemovedCounts(), summariseComponents(kernel, false));
        }
        if (engine.threads() == 1 && !features.hasProperty(GraphProperty.DECOMPOSED)) {
            initialSearch.runSteps(Long.MAX_VALUE);
        } else {
            // initialSearch has claimed a root branch that no thread would finish, and would delay elimination.
            representation.resetSearches();
            searchOriginalGraph();
        }
    }

    private void searchComponents(GraphReducer reducer, ProblemKernel kernel) {
        SearchExplanation.of(context).recordKernel(reducer.getRemovedCounts(), summariseComponents(kernel, true));
        SubproblemIncumbent lifted = new LiftedSubproblem(problem.graph(), kernel, SubproblemIncumbent.of(context));
        new ComponentSolver(kernel, problem.k(), lifted, engine, context).solveComponents();
    }

    private void searchOriginalGraph() {
        context.inParallel(
                engine.threads(),
                localContext -> new SearchFactory(engine, representation, localContext)
                        .buildPortfolio()
                        .runSteps(Long.MAX_VALUE));
    }

    private static SearchExplanation.KernelComponents summariseComponents(ProblemKernel kernel, boolean searched) {
        return new SearchExplanation.KernelComponents(
                kernel.getComponents().size(), kernel.reduced.size(), kernel.getLargestComponentSize(), searched);
    }
}
