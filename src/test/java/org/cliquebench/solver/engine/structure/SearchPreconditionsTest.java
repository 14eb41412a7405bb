package org.cliquebench.solver.engine.structure;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.graph.Weights;
import org.cliquebench.problem.Problem;
import org.cliquebench.solver.TestContexts;
import org.cliquebench.solver.engine.bound.PartitionBound;
import org.cliquebench.solver.engine.bound.TwoWordBound;
import org.cliquebench.solver.engine.heuristic.CliqueState;
import org.cliquebench.solver.engine.heuristic.FixedSizeSearch;
import org.cliquebench.solver.engine.policy.SelectionPolicy;
import org.junit.jupiter.api.Test;

class SearchPreconditionsTest {
    private static final Graph ASCENDING_WEIGHTS =
            GraphBuilder.fromPredicate(129, (first, second) -> true).withWeights(Weights.of(129, vertex -> vertex + 1));

    @Test
    void loadSubgraphRejectsMoreThan128Vertices() {
        OrderedGraph graph = OrderedGraph.of(ASCENDING_WEIGHTS);
        assertPreconditionFails(
                () -> new TwoWordBound(graph, true).loadSubgraph(graph, graph.original), "at most 128 vertices");
    }

    @Test
    void partitionBoundRejectsAscendingWeights() {
        assertPreconditionFails(
                () -> new PartitionBound(OrderedGraph.of(ASCENDING_WEIGHTS), 2, SelectionPolicy.DEFAULT),
                "sorted by weight");
    }

    @Test
    void cliqueStateRejectsNegativeWeights() {
        assertPreconditionFails(
                () -> new CliqueState(ASCENDING_WEIGHTS.withWeights(Weights.of(129, vertex -> vertex - 1))),
                "non-negative");
    }

    @Test
    void fixedSizeSearchRejectsUnequalWeights() {
        assertPreconditionFails(
                () -> new FixedSizeSearch(
                        Problem.clique(ASCENDING_WEIGHTS),
                        TestContexts.createUnlimitedContext(Problem.clique(ASCENDING_WEIGHTS))),
                "equal weights");
    }

    private static void assertPreconditionFails(Runnable action, String reason) {
        assertThatIllegalArgumentException().isThrownBy(action::run).withMessageContaining(reason);
    }
}
