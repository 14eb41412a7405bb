package org.cliquebench.solver.engine.policy;

import java.util.Locale;

/** The searches, reduction rules and bounds that the parameter {@code without} can disable. */
public enum EngineComponent {
    PLATEAU_TABU,
    LONG_TENURE_TABU,
    SAMPLED_SWAPS,
    RESTARTING_CONFIGURATION_CHECKING,
    RANDOM_WALK_TABU,
    CONFIGURATION_CHECKING,
    PLEX_TABU,
    FORCING_PLEX_TABU,
    FIXED_SIZE_TABU,
    GROUP_SEARCH,
    BELIEF_PROPAGATION,
    VERTEX_PENALTIES,
    GROUP_PRICES,
    ANNEALING,
    CROSSOVER,
    GREEDY_GROWTH,
    CORE_TABU,
    NEIGHBOURHOOD_TABU,

    NEIGHBOURHOODS,
    TREE,
    REORDERING,
    INDEPENDENT_SET_ORDER,
    RUSSIAN_DOLLS,
    VERTEX_BRANCHING,
    CUT_BRANCHING,
    ELIMINATION,
    SPARSE_ELIMINATION,

    HEAVY_VERTEX,
    SIMPLICIAL_TRANSFER,
    FOLDING,
    DOMINATION,
    TWINS,
    STRUCTION,
    UNCONFINED,
    LP_REDUCTION,
    BLOW_UP,

    COLOURING,
    MAXSAT,
    ROOT_BRANCH_BOUND,
    PARTITION,
    POOLED_SLACK,
    CLIQUE_COVER,
    CLUSTER_BOUND,
    FRACTIONAL_COVER,
    LP_BOUND;

    private final String optionValue = name().toLowerCase(Locale.ROOT).replace('_', '-');

    @Override
    public String toString() {
        return optionValue;
    }
}
