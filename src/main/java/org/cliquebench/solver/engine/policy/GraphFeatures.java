package org.cliquebench.solver.engine.policy;

import java.util.function.Predicate;
import org.cliquebench.graph.BitMatrix;
import org.cliquebench.graph.Graph;
import org.cliquebench.problem.Problem;

/**
 * The input of the {@link SelectionPolicy}: the features of a clique or k-plex problem. The conflict graph is its
 * complement.
 *
 * @param matrixFits false if the bit matrices exceed the run's memory budget
 * @param properties evaluates the expensive properties lazily
 */
public record GraphFeatures(
        int vertexCount,
        int k,
        double density,
        boolean equalWeights,
        boolean matrixFits,
        Predicate<GraphProperty> properties) {

    /** A property whose evaluation requires a graph traversal or a search. The limits are in {@link SelectionThresholds}. */
    public enum GraphProperty {
        /** The conflict graph has several components. */
        DISCONNECTED,
        /** Some vertex has a conflict degree of at most {@link SelectionThresholds#MAX_RULE_DEGREE}. */
        REDUCIBLE_VERTEX,
        /**
         * The incumbent has at least the fraction {@link SelectionThresholds#HEAVY_SOLUTION} of the total weight, so the linear
         * relaxation may be tight.
         */
        HEAVY_SOLUTION,
        /**
         * The weights are within {@link SelectionThresholds#SIMILAR_WEIGHTS_RATIO}, and the clique cover bound exceeds
         * {@link SelectionThresholds#LOOSE_COVER} of their total, which indicates few triangles.
         */
        LOOSE_COVER,
        /** The conflict graph has a shortest path of at least {@link SelectionThresholds#LARGE_DIAMETER} edges. */
        LARGE_DIAMETER,
        SPARSE_CUT,
        VERY_SPARSE_CUT,
        /** The estimated work of branch and bound exceeds {@link SelectionThresholds#LONG_TREE_WORK}. */
        LONG_TREE,
        /** The tables of bucket elimination fit into memory. */
        LOW_TREEWIDTH,
        /** {@code LOW_TREEWIDTH} has already evaluated to true. */
        DECOMPOSED
    }

    /** Returns features in which every {@link GraphProperty} is false. */
    public static GraphFeatures of(Problem problem) {
        Graph graph = problem.graph();
        return new GraphFeatures(
                graph.vertexCount(),
                problem.k(),
                graph.density(),
                graph.weights().allEqual(),
                true,
                _ -> false);
    }

    public boolean hasProperty(GraphProperty property) {
        return properties.test(property);
    }

    /** Returns the mean degree of the conflict graph. */
    public double getMeanDegree() {
        return (1 - density) * (vertexCount - 1);
    }

    public long getConflictCount() {
        return (long) (getMeanDegree() * vertexCount / 2);
    }

    public long getPairCount() {
        return (long) vertexCount * vertexCount;
    }

    public boolean hasLowDegree() {
        return getMeanDegree() <= SelectionThresholds.LOW_DEGREE;
    }

    public boolean hasFewConflicts() {
        return density > 1 - SelectionThresholds.SPARSE_DENSITY;
    }

    /** Returns whether searches may use a bit matrix in addition to the conflict graph's adjacency lists. */
    public boolean usesMatrix() {
        return hasFewConflicts()
                ? vertexCount <= SelectionThresholds.QUADRATIC_VERTICES && matrixFits
                : vertexCount <= BitMatrix.MAX_VERTICES;
    }
}
