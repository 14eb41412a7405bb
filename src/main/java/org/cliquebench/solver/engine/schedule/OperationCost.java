package org.cliquebench.solver.engine.schedule;

/**
 * The linear cost model of an operation: a fixed cost plus a cost per item for up to two kinds of item, in nanoseconds
 * of compiled code. Each constant's comment names its items. The test class {@code WorkBenchmark} measures the ratio of
 * actual to modelled time.
 */
public record OperationCost(double fixed, double perFirstItem, double perSecondItem) {
    /** A clique move on bit sets: per word or candidate. */
    public static final OperationCost CLIQUE_MOVE = new OperationCost(60, 3, 0);
    /** Computing swap gains: per candidate, and per candidate whose blocker is not cached. */
    public static final OperationCost SWAP_GAINS = new OperationCost(0, 2, 15);
    /** A k-plex tabu move: per word. */
    public static final OperationCost PLEX_MOVE = new OperationCost(200, 50, 0);
    /** The gain of one k-plex candidate with unequal weights: per word. */
    public static final OperationCost PLEX_SWAP_GAIN = new OperationCost(20, 2, 0);
    /** Scanning the costs of the group price search: per vertex. */
    public static final OperationCost PRICE_SCAN = new OperationCost(100, 0.33, 0);
    /**
     * Updating vertex costs: per member of a group whose load changes, and per member of a group whose price changes.
     */
    public static final OperationCost PRICE_UPDATE = new OperationCost(10, 0.5, 1);
    /** A move of the fixed-size search: per word, and per violating member times k. */
    public static final OperationCost FIXED_SIZE_MOVE = new OperationCost(100, 6, 1);
    /** One candidate of the fixed-size search: per word. */
    public static final OperationCost FIXED_SIZE_CANDIDATE = new OperationCost(4, 0.4, 0);
    /** A min-conflicts move: per arc of a group, and per violation. */
    public static final OperationCost GROUP_MOVE = new OperationCost(50, 3, 1);
    /** Updating a group's belief propagation messages: per member. */
    public static final OperationCost MESSAGES = new OperationCost(10, 4, 0);
    /** The overhead of any move or node. */
    public static final OperationCost STEP = new OperationCost(10, 0, 0);
    /** Adding or removing a vertex on adjacency lists: per neighbour. */
    public static final OperationCost FLIP = new OperationCost(15, 2, 0);
    /** Finding the members to evict: per neighbour of the inserted vertex. */
    public static final OperationCost EVICTION = new OperationCost(15, 1, 0);
    /** A crossover: per vertex, and per vertex in which the parents differ. */
    public static final OperationCost CROSSOVER = new OperationCost(0, 10, 500);
    /** Initialising a colouring: per word. */
    public static final OperationCost COLOURING = new OperationCost(30, 2, 0);
    /** Building a colour class: per word, and per member times words. */
    public static final OperationCost COLOUR_CLASS = new OperationCost(10, 5, 0.5);
    /** Updating residual weights: per member of a colour class, and per member whose weight is split. */
    public static final OperationCost COLOUR_CLASS_MEMBERS = new OperationCost(0, 3, 3);
    /** A search tree node on two-word bit sets: per candidate. */
    public static final OperationCost TWO_WORD_NODE = new OperationCost(20, 3, 0);
    /** Intersecting several sets with one set: per set, and per set times words. */
    public static final OperationCost SET_SCAN = new OperationCost(10, 2, 1);
    /** A node of Russian doll search: per word. */
    public static final OperationCost DOLL_NODE = new OperationCost(15, 1, 0);
    /** A colour class of Russian doll search: per word. */
    public static final OperationCost DOLL_COLOUR_CLASS = new OperationCost(30, 10, 0);
    /** A node of the k-plex search tree: per vertex or member. */
    public static final OperationCost PLEX_NODE = new OperationCost(20, 1, 0);
    /** Initialising a k-plex search: per subgraph vertex, excluding the copy of the subgraph. */
    public static final OperationCost PLEX_SET_UP = new OperationCost(0, 50, 0);
    /** Building the vertex order: per vertex pair with equal weights, and per pair with unequal weights. */
    public static final OperationCost SMALLEST_LAST = new OperationCost(0, 15, 45);
    /** Ordering the vertices by independent sets: per vertex pair. */
    public static final OperationCost INDEPENDENT_SET_ORDER = new OperationCost(0, 100, 0);
    /** Scanning an adjacency list: per neighbour. */
    public static final OperationCost LIST_READ = new OperationCost(5, 2, 0);
    /** Adding or removing a vertex during reduction: per neighbour. */
    public static final OperationCost LIST_EDIT = new OperationCost(30, 8, 0);
    /**
     * This cost, {@link #LIST_COPY}, {@link #COMPONENTS} and {@link #SUBGRAPH} model traversals of a conflict graph:
     * per vertex, and per edge.
     */
    public static final OperationCost LIST_PASS = new OperationCost(0, 10, 2);

    public static final OperationCost LIST_COPY = new OperationCost(0, 0, 20);

    public static final OperationCost COMPONENTS = new OperationCost(0, 100, 25);

    public static final OperationCost SUBGRAPH = new OperationCost(0, 0, 100);
    /** Computing a tree decomposition: per vertex, and per vertex pair. */
    public static final OperationCost DECOMPOSITION = new OperationCost(0, 5000, 15);
    /** Filling a bag's table: per entry, and per entry times children. */
    public static final OperationCost BAG_TABLE = new OperationCost(1000, 10, 2);

    public long estimate(long items) {
        return estimate(items, 0);
    }

    public long estimate(long firstItems, long secondItems) {
        // The JIT compiler folds these casts, so inner loops use integer arithmetic in units of 1/256 ns.
        long firstScaled = (long) (256 * perFirstItem);
        long secondScaled = (long) (256 * perSecondItem);
        return (long) fixed + ((firstScaled * firstItems + secondScaled * secondItems) >> 8);
    }
}
