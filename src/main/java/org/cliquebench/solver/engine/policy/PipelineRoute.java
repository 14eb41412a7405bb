package org.cliquebench.solver.engine.policy;

import java.util.Locale;
import org.cliquebench.graph.BitMatrix;
import org.cliquebench.solver.engine.policy.GraphFeatures.GraphProperty;

/** The order of the pipeline's stages for an input graph, and the predicates that select the optional stages. */
public enum PipelineRoute {
    /**
     * For a sparse graph above {@link SelectionThresholds#NEIGHBOURHOOD_VERTICES} vertices, or one too large for a matrix: each
     * vertex's neighbourhood is searched separately.
     */
    NEIGHBOURHOODS,
    /**
     * For a graph with {@link GraphFeatures#hasFewConflicts} but not {@link GraphFeatures#usesMatrix}: reduction and
     * decomposition on adjacency lists precede the search.
     */
    REDUCE_FIRST,
    /** For any other graph: the search comes first, since it solves an easy graph faster than the reductions run. */
    SEARCH_FIRST;

    public static PipelineRoute of(GraphFeatures graph) {
        if (graph.density() <= 1 - SelectionThresholds.SPARSE_DENSITY
                && graph.vertexCount()
                        > (graph.density() < SelectionThresholds.SPARSE_DENSITY
                                ? SelectionThresholds.NEIGHBOURHOOD_VERTICES
                                : BitMatrix.MAX_VERTICES)) {
            return NEIGHBOURHOODS;
        }
        return graph.usesMatrix() ? SEARCH_FIRST : REDUCE_FIRST;
    }

    /**
     * Returns whether the conflicts of {@code graph} may be stored as adjacency lists. On the route
     * {@code SEARCH_FIRST}, the limit is {@link SelectionThresholds#MAX_LISTED_CONFLICTS}.
     */
    public static boolean canListConflicts(GraphFeatures graph) {
        PipelineRoute route = of(graph);
        return route == REDUCE_FIRST
                || (route == SEARCH_FIRST && graph.getConflictCount() <= SelectionThresholds.MAX_LISTED_CONFLICTS);
    }

    /** Returns whether some reduction rule could apply to {@code graph}. All of them require k = 1. */
    public static boolean isReducible(GraphFeatures graph) {
        return graph.k() == 1
                && canListConflicts(graph)
                && (graph.hasProperty(GraphProperty.REDUCIBLE_VERTEX)
                        || graph.hasProperty(GraphProperty.HEAVY_SOLUTION));
    }

    /** Returns whether to continue on the kernel instead of {@code graph} after the initial search. */
    public static boolean prefersKernel(GraphFeatures graph, int largestComponentSize) {
        // Structions raise the treewidth, which may make elimination infeasible.
        if (largestComponentSize > SelectionThresholds.SMALL_SIZE
                && graph.k() == 1
                && graph.hasLowDegree()
                && graph.hasProperty(GraphProperty.LOW_TREEWIDTH)) {
            return false;
        }
        return graph.k() > 1
                || largestComponentSize
                        <= graph.vertexCount()
                                * (graph.hasLowDegree() || !isReducible(graph)
                                        ? SelectionThresholds.MAX_SPARSE_KERNEL_FRACTION
                                        : SelectionThresholds.MAX_KERNEL_FRACTION);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
