package org.cliquebench.solver.engine;

import java.util.function.UnaryOperator;
import org.cliquebench.graph.Graph;
import org.cliquebench.solver.SubproblemIncumbent;
import org.cliquebench.solver.engine.reduce.ProblemKernel;

/**
 * A reduced problem whose solutions are lifted to solutions of {@code graph}.
 *
 * @param offset the minimum weight that lifting adds to a solution
 * @param preservesOptimum whether some solution lifts to an optimum, so that bounds are valid for the parent problem
 */
record LiftedSubproblem(
        Graph graph, UnaryOperator<long[]> lift, long offset, boolean preservesOptimum, SubproblemIncumbent parent)
        implements SubproblemIncumbent {
    LiftedSubproblem(Graph graph, ProblemKernel kernel, SubproblemIncumbent parent) {
        this(graph, kernel::liftSolution, kernel.offset, true, parent);
    }

    @Override
    public long getBestWeight() {
        return Math.max(-1, parent.getBestWeight() - offset);
    }

    @Override
    public void offerSolution(long[] solution, long weight) {
        long[] lifted = lift.apply(solution);
        parent.offerSolution(lifted, graph.weights().sum(lifted));
    }

    @Override
    public long getBound() {
        return parent.getBound() - offset;
    }

    @Override
    public void offerBound(long weight) {
        if (preservesOptimum) {
            parent.offerBound(offset + weight);
        }
    }
}
