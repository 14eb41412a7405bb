package org.cliquebench.regression.source;

import static org.cliquebench.regression.source.AblationCase.ofIsolated;

import java.util.List;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.solver.engine.policy.EngineComponent;

/**
 * An ablation case for each component of the engine of {@code auto} and {@code exact}. Each takes at most 0.1 s. A
 * graph is the same for all seeds only if the reduction rules solve it, so that a changed tie-break cannot appear as a
 * regression.
 */
final class AblationCases {
    static final List<AblationCase> ALL = List.of(
            // Reduction rules. The first four graphs are solved with no search. A c-fat graph is a ring of cliques of
            // twins.
            AblationCase.of(createIndependentSetTask("c-fat4200-4", "mod200"), 1000, EngineComponent.TWINS),
            AblationCase.of(createCliqueTask("hamming13-2", "mod200"), 1000, EngineComponent.LP_REDUCTION),
            AblationCase.of(
                    createIndependentSetTask("geometric-4200-2-0.024-*", "mod200"), 1000, EngineComponent.STRUCTION),
            AblationCase.of(
                    createIndependentSetTask("geometric-4200-2-0.03-*", "mod200"), 1000, EngineComponent.BLOW_UP),
            ofIsolated(createIndependentSetTask("roads-6000-*", "mod200"), 1000, EngineComponent.HEAVY_VERTEX),
            ofIsolated(createIndependentSetTask("roads-6000-*", "mod200"), 1000, EngineComponent.SIMPLICIAL_TRANSFER),
            ofIsolated(createIndependentSetTask("roads-6000-*", "unit"), 1000, EngineComponent.FOLDING),
            ofIsolated(createIndependentSetTask("roads-6000-*", "unit"), 1000, EngineComponent.DOMINATION),
            ofIsolated(createIndependentSetTask("roads-6000-*", "unit"), 1000, EngineComponent.UNCONFINED),

            // Bounds
            AblationCase.of(createCoPlexTask("roads-6000-*", 2), 1000, EngineComponent.CLIQUE_COVER),
            ofIsolated(createIndependentSetTask("gnp-300-0.05-*", "mod200"), 100, EngineComponent.FRACTIONAL_COVER),
            ofIsolated(createIndependentSetTask("roads-6000-*", "mod200"), 1000, EngineComponent.LP_BOUND),
            ofIsolated(createIndependentSetTask("geometric-200-2-0.15-*", "mod200"), 100, EngineComponent.CLUSTER_BOUND)
                    .withDependencies(EngineComponent.VERTEX_BRANCHING, EngineComponent.COLOURING),
            ofIsolated(
                    createCliqueTask("gnp-100-0.9-*", "unit"),
                    60_000,
                    EngineComponent.TREE,
                    EngineComponent.COLOURING,
                    EngineComponent.MAXSAT),
            ofIsolated(createCliqueTask("gnp-400-0.8-*", "unit"), 1000, EngineComponent.ROOT_BRANCH_BOUND)
                    .withDependencies(EngineComponent.TREE, EngineComponent.COLOURING),
            ofIsolated(createPlexTask("gnp-50-0.5-*", 2, "unit"), 30_000, EngineComponent.PARTITION)
                    .withDependencies(EngineComponent.TREE),
            ofIsolated(createPlexTask("gnp-100-0.2-*", 4, "unit"), 30_000, EngineComponent.PARTITION)
                    .withDependencies(EngineComponent.TREE),
            ofIsolated(createPlexTask("gnp-40-0.5-*", 6, "unit"), 30_000, EngineComponent.POOLED_SLACK)
                    .withDependencies(EngineComponent.TREE, EngineComponent.PARTITION),

            // Exact searches
            AblationCase.of(
                    createPlexTask("powerlaw-3000-60000-0-*", 7, "unit"), 20_000, EngineComponent.NEIGHBOURHOODS),
            ofIsolated(createCliqueTask("gnp-280-0.65-*", "mod200"), 300_000, EngineComponent.REORDERING)
                    .withDependencies(EngineComponent.TREE, EngineComponent.COLOURING),
            ofIsolated(createCliqueTask("rb-24-13-*", "unit"), 1000, EngineComponent.INDEPENDENT_SET_ORDER)
                    .withDependencies(EngineComponent.TREE, EngineComponent.COLOURING, EngineComponent.MAXSAT),
            ofIsolated(createCliqueTask("gnp-300-0.5-*", "mod200"), 100_000, EngineComponent.RUSSIAN_DOLLS)
                    .withDependencies(EngineComponent.TREE),
            ofIsolated(createIndependentSetTask("lattice-13-*", "mod200"), 3000, EngineComponent.VERTEX_BRANCHING)
                    .withDependencies(
                            EngineComponent.TREE,
                            EngineComponent.COLOURING,
                            EngineComponent.STRUCTION,
                            EngineComponent.DOMINATION),
            ofIsolated(
                            createIndependentSetTask("geometric-200-1-0.05-*", "mod200"),
                            3000,
                            EngineComponent.CUT_BRANCHING)
                    .withDependencies(
                            EngineComponent.VERTEX_BRANCHING, EngineComponent.TREE, EngineComponent.COLOURING),
            ofIsolated(createIndependentSetTask("geometric-200-2-0.15-*", "mod200"), 1000, EngineComponent.ELIMINATION),
            ofIsolated(createCoPlexTask("geometric-4200-1-0.0003-*", 2), 20_000, EngineComponent.SPARSE_ELIMINATION),

            // Local searches
            ofIsolated(
                    createIndependentSetTask("powerlaw-6000-60000-0-*", "mod200"), 30_000, EngineComponent.ANNEALING),
            AblationCase.of(createPlexTask("geometric-2100-12-0.9-*", 12, "mod200"), 15_000, EngineComponent.CORE_TABU),
            AblationCase.of(
                    createCliqueTask("communities-20-300-0.9-0-*", "mod200"), 5000, EngineComponent.NEIGHBOURHOOD_TABU),
            ofIsolated(
                            createIndependentSetTask("lattice-90-*", "unit"),
                            33_000,
                            EngineComponent.CROSSOVER,
                            EngineComponent.GREEDY_GROWTH)
                    .withDependencies(EngineComponent.ANNEALING),
            ofIsolated(
                    createIndependentSetTask("geometric-500-2-0.08-*", "mod200"), 2000, EngineComponent.GROUP_PRICES),
            ofIsolated(createCliqueTask("gnp-400-0.9-*", "unit"), 2000, EngineComponent.PLATEAU_TABU),
            ofIsolated(createCliqueTask("gnp-400-0.9-*", "unit"), 2000, EngineComponent.LONG_TENURE_TABU),
            ofIsolated(createCliqueTask("gnp-400-0.9-*", "unit"), 2000, EngineComponent.VERTEX_PENALTIES),
            ofIsolated(createCliqueTask("gnp-400-0.9-*", "mod200"), 2000, EngineComponent.SAMPLED_SWAPS),
            ofIsolated(createCliqueTask("gnp-400-0.9-*", "mod200"), 2000, EngineComponent.RANDOM_WALK_TABU),
            ofIsolated(createCliqueTask("gnp-400-0.9-*", "mod200"), 2000, EngineComponent.CONFIGURATION_CHECKING),
            ofIsolated(
                    createCliqueTask("gnp-400-0.9-*", "mod200"),
                    2000,
                    EngineComponent.RESTARTING_CONFIGURATION_CHECKING),
            AblationCase.of(createPlexTask("rb-30-15-*", 3, "unit"), 40_000, EngineComponent.FIXED_SIZE_TABU),
            AblationCase.of(createCliqueTask("rb-35-17-*", "unit"), 200_000, EngineComponent.GROUP_SEARCH),
            ofIsolated(createPlexTask("gnp-400-0.9-*", 3, "unit"), 2000, EngineComponent.FIXED_SIZE_TABU),
            ofIsolated(
                    createIndependentSetTask("geometric-500-2-0.08-*", "unit"),
                    2000,
                    EngineComponent.BELIEF_PROPAGATION),
            ofIsolated(createPlexTask("gnp-400-0.9-*", 3, "unit"), 2000, EngineComponent.PLEX_TABU),
            ofIsolated(createPlexTask("gnp-400-0.9-*", 3, "unit"), 2000, EngineComponent.FORCING_PLEX_TABU));

    private AblationCases() {}

    private static TaskKey createCliqueTask(String graph, String weights) {
        return new TaskKey(graph, ProblemKind.CLIQUE, 1, weights);
    }

    private static TaskKey createIndependentSetTask(String graph, String weights) {
        return new TaskKey(graph, ProblemKind.INDEPENDENT_SET, 1, weights);
    }

    private static TaskKey createPlexTask(String graph, int k, String weights) {
        return new TaskKey(graph, ProblemKind.K_PLEX, k, weights);
    }

    private static TaskKey createCoPlexTask(String graph, int k) {
        return new TaskKey(graph, ProblemKind.CO_K_PLEX, k, "unit");
    }
}
