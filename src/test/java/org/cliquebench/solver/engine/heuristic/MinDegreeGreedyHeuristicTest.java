package org.cliquebench.solver.engine.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.solver.engine.structure.ConflictGraph;

class MinDegreeGreedyHeuristicTest {
    private static final int SIDE = 12;

    /**
     * An independent set of a triangular torus has at most a third of the vertices, which only a periodic pattern
     * reaches.
     */
    @Property(seed = "1", tries = 10)
    void buildSetFromVertexFindsOptimumOfTriangularLattice(
            @ForAll @IntRange(min = 0, max = SIDE * SIDE - 1) int first) {
        GraphBuilder builder = new GraphBuilder(SIDE * SIDE);
        for (int vertex = 0; vertex < SIDE * SIDE; vertex++) {
            int row = vertex / SIDE;
            int nextRow = (row + 1) % SIDE;
            int nextColumn = (vertex + 1) % SIDE;
            builder.addEdge(vertex, row * SIDE + nextColumn);
            builder.addEdge(vertex, nextRow * SIDE + vertex % SIDE);
            builder.addEdge(vertex, nextRow * SIDE + nextColumn);
        }
        Graph lattice = builder.build();
        ConflictGraph conflicts = ConflictGraph.of(lattice.complement());
        long[] set = MinDegreeGreedyHeuristic.buildSetFromVertex(first, conflicts);
        assertThat(Bits.members(set)).hasSize(SIDE * SIDE / 3).contains(first);
        for (int member : Bits.members(set)) {
            assertThat(conflicts.countNeighboursIn(set, member)).isZero();
        }
    }
}
