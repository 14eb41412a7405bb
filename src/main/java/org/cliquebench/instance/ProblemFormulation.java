package org.cliquebench.instance;

import org.cliquebench.base.InputException;
import org.cliquebench.graph.BitMatrix;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.instance.catalog.WeightScheme;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.util.Numbers;

/** The settings that turn a graph into a {@link Problem}. */
public record ProblemFormulation(ProblemKind kind, int k, WeightScheme weights, boolean complement) {
    public static final ProblemFormulation DEFAULT =
            new ProblemFormulation(ProblemKind.CLIQUE, 1, WeightScheme.FILE, false);
    public static final int DEFAULT_K = 2;

    public static int parseK(String text) {
        return (int) Numbers.parseInteger("k", text, 1, GraphBuilder.MAX_VERTICES);
    }

    public Problem createProblem(Graph graph) {
        if (complement && graph.vertexCount() > BitMatrix.MAX_VERTICES) {
            throw new InputException("--complement takes at most " + BitMatrix.MAX_VERTICES
                    + " vertices; the problems independent-set and co-k-plex need no complement");
        }
        return new Problem(kind, k, weights.applyWeights(complement ? graph.complement() : graph));
    }
}
