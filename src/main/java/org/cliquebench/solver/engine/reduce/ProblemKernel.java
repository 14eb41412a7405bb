package org.cliquebench.solver.engine.reduce;

import java.util.List;
import org.cliquebench.graph.Bits;
import org.cliquebench.solver.engine.schedule.OperationCost;
import org.cliquebench.solver.engine.structure.ConflictGraph;
import org.jspecify.annotations.Nullable;

/** The reduced problem, and the data that lifts its solutions to the input. */
public final class ProblemKernel {
    public final ConflictGraph input;
    public final ConflictGraph reduced;

    /** The optimum of {@code input} minus the optimum of the reduced graph. */
    public final long offset;

    private final ReconstructionStack reconstruction;
    private final int[] vertices;
    private final int idCount;

    private final int[] order;
    private @Nullable List<ConflictGraph.Component> components;

    ProblemKernel(ConflictGraph input, int[] order, EditableGraph graph) {
        this.order = order;
        this.input = input;
        this.vertices = graph.listVertices();
        this.reduced = graph.createSnapshot(vertices);
        this.offset = graph.offset;
        this.reconstruction = graph.reconstruction;
        this.idCount = graph.getIdCount();
    }

    /** Returns the connected components of the reduced graph, in ascending order of size. */
    public List<ConflictGraph.Component> getComponents() {
        components = components == null ? reduced.findComponents() : components;
        return components;
    }

    public int getLargestComponentSize() {
        return getComponents().isEmpty() ? 0 : getComponents().getLast().vertices().length;
    }

    /** Returns a maximal solution of {@code input} that weighs at least {@code offset} more than {@code solution}. */
    public long[] liftSolution(long[] solution) {
        long[] extended = Bits.empty(idCount);
        ConflictGraph.mapSolution(solution, vertices, extended);
        reconstruction.liftSolution(extended);
        long[] lifted = Bits.empty(order.length);
        for (int vertex = Bits.next(extended, 0);
                vertex >= 0 && vertex < order.length;
                vertex = Bits.next(extended, vertex + 1)) {
            Bits.add(lifted, order[vertex]);
        }
        input.extendToMaximalSet(lifted);
        return lifted;
    }

    /** Returns the modelled time of {@link #liftSolution}, in nanoseconds. */
    public long estimateLiftCost() {
        return OperationCost.LIST_PASS.estimate(input.size(), input.edgeCount + reconstruction.getLength());
    }
}
