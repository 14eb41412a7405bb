package org.cliquebench.solver.engine.branch;

import java.util.Arrays;
import java.util.List;
import org.cliquebench.graph.Bits;
import org.cliquebench.solver.SubproblemIncumbent;
import org.cliquebench.solver.engine.bound.CliqueCover;
import org.cliquebench.solver.engine.policy.EngineComponent;
import org.cliquebench.solver.engine.reduce.ProblemKernel;
import org.cliquebench.solver.engine.schedule.LocalIncumbent;
import org.cliquebench.solver.engine.schedule.OperationCost;
import org.cliquebench.solver.engine.schedule.ResumableSearch;
import org.cliquebench.solver.engine.schedule.SubproblemSearch;
import org.cliquebench.solver.engine.structure.ConflictGraph;
import org.jspecify.annotations.Nullable;

/**
 * The decomposition step of branch and reduce. It solves a kernel's components in ascending order of size, while the
 * sum of their optima and bounds exceeds the incumbent. It costs one clique cover per component, plus the searches.
 */
final class ComponentSearch extends ResumableSearch {
    private final ProblemKernel kernel;
    private final SubproblemFactory subproblems;
    private final List<ConflictGraph.Component> components;
    private final long[] bounds;
    private final long[] solution;
    /**
     * {@code kernel.offset}, plus the optima of the solved components, plus the {@link #bounds} of the unsolved ones.
     */
    private long sum;

    private long solvedWeight;
    private int solvedCount;
    private @Nullable SubproblemSearch current;

    ComponentSearch(ProblemKernel kernel, SubproblemFactory subproblems) {
        super(subproblems.context());
        this.kernel = kernel;
        this.subproblems = subproblems;
        components = kernel.getComponents();
        boolean covers = subproblems.policy().isEnabled(EngineComponent.CLIQUE_COVER);
        bounds = components.stream()
                .mapToLong(component ->
                        covers ? CliqueCover.computeBound(component.conflicts(), 1) : component.conflicts().totalWeight)
                .toArray();
        solution = Bits.empty(kernel.reduced.size());
        solvedWeight = kernel.offset;
        sum = kernel.offset + Arrays.stream(bounds).sum();
        context.offerBound(sum);
        addWork(OperationCost.COMPONENTS.estimate(kernel.reduced.size(), kernel.reduced.edgeCount));
    }

    @Override
    protected boolean runStep() {
        if (solvedCount == components.size()) {
            long[] lifted = kernel.liftSolution(solution);
            context.offer(lifted, kernel.input.sumWeights(lifted));
            context.offerBound(context.bestWeight());
            addWork(kernel.estimateLiftCost());
            return false;
        }
        long others = sum - bounds[solvedCount];
        long lowerBound = Math.max(-1, context.bestWeight() - others);
        if (current == null) {
            long bound = Math.min(
                    bounds[solvedCount], SubproblemIncumbent.of(context).getBound() - solvedWeight);
            current = subproblems.createComponentSearch(
                    components.get(solvedCount).conflicts(), lowerBound, bound);
        }
        boolean running = current.runStepWithLowerBound(lowerBound);
        addWork(current.collectWork());
        LocalIncumbent best = current.best;
        context.offerBound(others + best.getBound());
        long[] optimum = best.getSolution();
        if (best.isSolved() && optimum != null) {
            ConflictGraph.mapSolution(optimum, components.get(solvedCount++).vertices(), solution);
            solvedWeight += best.getBestWeight();
            sum = others + best.getBestWeight();
            current = null;
        }
        return running;
    }

    /**
     * Divides the progress of {@link #current} by the number of unsolved components, each of which is at least as
     * large.
     */
    @Override
    public double estimateProgress() {
        return (current == null ? 0 : current.estimateProgress()) / Math.max(1, components.size() - solvedCount);
    }
}
