package org.cliquebench.problem;

import org.cliquebench.base.InputException;
import org.cliquebench.graph.Graph;

/**
 * An optimisation problem on a graph, with no name and no known value.
 *
 * @param k the parameter of a k-plex or co-k-plex; 1 for the other kinds
 */
public record Problem(ProblemKind kind, int k, Graph graph) {
    public Problem {
        if (k < 1 || (k > 1 && !kind.hasK())) {
            throw new InputException("k = " + k + " needs the problem k-plex or co-k-plex, not " + kind);
        }
    }

    public static Problem clique(Graph graph) {
        return new Problem(ProblemKind.CLIQUE, 1, graph);
    }
}
