package org.cliquebench.solver.engine.policy;

/** The thresholds of algorithm selection. Work is in nanoseconds of the cost model. */
public final class SelectionThresholds {
    /** Below this density, adjacency lists are faster than bit sets, for the graph or for its conflict graph. */
    static final double SPARSE_DENSITY = 0.05;
    /** Below this density cliques are small, so the search tree is shallow and local search adds little. */
    static final double SHALLOW_TREE_DENSITY = 0.2;
    /** From this density, independent sets are large enough to define a vertex order, and a sparse cut is possible. */
    static final double DENSE = 0.6;
    /**
     * Below this density, greedy moves favour high degrees and can miss an optimum of low-degree vertices. Nodes are
     * also cheap enough for Russian doll search.
     */
    static final double VERY_DENSE = 0.8;

    /** Up to this vertex count, branch and bound finishes before estimation, bounds or local search would save time. */
    public static final int TINY_SIZE = 100;
    /** The maximum vertex count of a two-word bit set, on which branch and bound is faster than branch and reduce. */
    static final int SMALL_SIZE = 128;
    /** Up to this vertex count, a short tabu search matches a short annealing, and most search trees are small. */
    static final int MEDIUM_SIZE = 300;
    /** Above this vertex count, branch and bound is the slowest method for a graph with few conflicts. */
    static final int LARGE_SIZE = 1100;
    /** Above this vertex count, searching a sparse graph's neighbourhoods is faster than building its matrix. */
    static final int NEIGHBOURHOOD_VERTICES = 2000;
    /** Up to this vertex count, quadratic preprocessing takes at most about one second. */
    public static final int QUADRATIC_VERTICES = 4096;
    /**
     * Up to this vertex count, the k-plexes of a sparse graph that lie in no neighbourhood are searched on a matrix.
     * Larger graphs use adjacency lists.
     */
    public static final int MAX_SPARSE_MATRIX_SIZE = 20_000;
    /** The maximum vertex count for branch and reduce, which stores several copies of the graph. */
    static final int BRANCHING_VERTICES = 100_000;

    /** Up to this mean conflict degree, reduction rules apply after nearly every branching decision. */
    static final int VERY_LOW_DEGREE = 5;
    /** Up to this mean conflict degree, moves on adjacency lists are as fast as moves on bit sets. */
    static final int ANNEALING_DEGREE = 16;
    /** Above this mean conflict degree, the reduction rules and bounds on adjacency lists are slow and weak. */
    static final int LOW_DEGREE = 40;
    /**
     * Above this mean conflict degree, the fractional cover's read budget is too small to find the cliques it needs.
     */
    static final int PRICING_DEGREE = 128;
    /**
     * The maximum ratio of bound to incumbent for the fractional cover. A larger one implies small cliques, whose
     * pricing takes seconds above {@link #LOW_DEGREE}.
     */
    static final int MAX_PRICING_BOUND_RATIO = 3;
    /** A reduction rule takes time quadratic in the vertex degree, and seldom applies above this degree. */
    public static final int MAX_RULE_DEGREE = 64;
    /** A vertex above this degree is a hub. Its adjacency list must not be scanned once per neighbour. */
    public static final int HUB_DEGREE = 256;

    /** Above this conflict count, listing or copying a dense graph costs more time than it can save. */
    static final long MAX_LISTED_CONFLICTS = 10_000_000;
    /** The limit on groups times vertices, which bounds the number of words in a constraint network. */
    public static final long MAX_CONSTRAINT_WORDS = 10_000_000;
    /** Above this conflict count, the search for a cut would delay the local searches. */
    static final long MAX_CUT_CONFLICTS = 150_000;

    /**
     * The maximum ratio of the kernel's largest component to the vertex count at which the kernel replaces the graph,
     * since reductions obscure its structure.
     */
    static final double MAX_KERNEL_FRACTION = 0.5;
    /**
     * Replaces {@link #MAX_KERNEL_FRACTION} up to {@link #LOW_DEGREE} and for decomposition without reduction:
     * annealing benefits sooner, and components keep structure.
     */
    static final double MAX_SPARSE_KERNEL_FRACTION = 0.75;
    /**
     * The minimum ratio of incumbent to total weight for {@code GraphProperty.HEAVY_SOLUTION}. The linear relaxation is
     * at least half the total weight, so it fixes no vertex if the optimum is far below that.
     */
    public static final double HEAVY_SOLUTION = 1 / 3.0;
    /**
     * The ratio of clique cover bound to total weight above which the bound is loose for weights within
     * {@link #SIMILAR_WEIGHTS_RATIO}. Without triangles, the ratio is about 0.5.
     */
    public static final double LOOSE_COVER = 0.44;

    public static final int SIMILAR_WEIGHTS_RATIO = 3;
    /** From this diameter, a few branching decisions disconnect the graph. */
    public static final int LARGE_DIAMETER = 8;
    /** The maximum expected number of violated cut edges. Each one doubles the work of cut branching. */
    public static final double SPARSE_CUT = 1.5;
    /** Replaces {@link #SPARSE_CUT} for a graph on which branch and bound is efficient. */
    public static final double VERY_SPARSE_CUT = 0.9;

    /** The search work before reductions, which is about their cost: a constant plus an amount per conflict. */
    public static final long INITIAL_SEARCH_WORK = 30_000_000;

    public static final long INITIAL_WORK_PER_CONFLICT = 1000;
    /** The approximate work of the bounds on a large graph of low conflict degree. */
    static final long BOUND_SET_UP_WORK = 30_000_000;
    /** The approximate time that newly executed code loses before JIT compilation. */
    public static final long JIT_WARM_UP_WORK = 2_000_000;
    /** The work after which a search with the default strategy restarts with the strategy of the lowest estimate. */
    public static final long REPLANNING_WORK = 100_000_000;
    /** Below this estimated work, a search finishes before a further bound or a cut would save time. */
    public static final double LONG_TREE_WORK = 3e8;
    /** Above this estimated work, a search is often stopped early, so its upper bound is worth tightening. */
    public static final double VERY_LONG_TREE_WORK = 1e10;
    /**
     * Above this estimated work, no strategy is tractable for unequal weights, and estimating the others takes seconds.
     */
    static final double INTRACTABLE_TREE_WORK = 1e20;

    /**
     * The maximum number of additions per vertex at which sparse elimination precedes all searches. It admits width 3
     * with k = 2.
     */
    public static final double EAGER_SUMS_PER_VERTEX = 100;
    /**
     * The maximum number of additions of sparse elimination in the portfolio, where it blocks the other searches: about
     * 0.5 s, plus {@link #MAX_SUMS_PER_VERTEX} per vertex.
     */
    public static final double MAX_SUMS = 3e7;

    public static final double MAX_SUMS_PER_VERTEX = 1000;

    /**
     * The maximum ratio of the partition bound to the incumbent for the group searches, which require solutions that
     * intersect nearly all groups.
     */
    public static final double MAX_PARTITION_BOUND_RATIO = 1.35;
    /** A specialised search terminates if its best weight is below this fraction of the incumbent's. */
    public static final double MIN_COMPETITIVE_RATIO = 0.96;
    /** The work after which {@link #MIN_COMPETITIVE_RATIO} applies. */
    public static final long GRACE_PERIOD_WORK = 20_000_000;
    /** Below this mean group size, the groups are mostly single edges, and the problem is not an exact cover. */
    public static final double MIN_BELIEF_GROUP_SIZE = 3;
    /** Above this value of k, nearly every non-member is a candidate of the fixed-size search. */
    static final int MAX_FIXED_SIZE_K = 16;
    /** Below this value of k, pooling slack costs more than it saves. */
    static final int MIN_POOLING_K = 5;

    private SelectionThresholds() {}
}
