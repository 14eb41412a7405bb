package org.cliquebench.solver.engine.branch;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.cliquebench.graph.Bits;
import org.cliquebench.solver.SubproblemIncumbent;
import org.cliquebench.solver.engine.reduce.GraphReducer;
import org.cliquebench.solver.engine.schedule.OperationCost;
import org.cliquebench.solver.engine.schedule.ResumableSearch;
import org.cliquebench.solver.engine.schedule.SubproblemSearch;
import org.cliquebench.solver.engine.structure.ConflictGraph;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound for a conflict graph with a sparse cut. It relaxes the cut edges, so that the sides are solved
 * independently and the sum of their optima is a bound. If both endpoints of a cut edge are selected, it branches on
 * one endpoint: first excluded, then included. Each branch preserves one side's optimum, so a node costs at most one
 * exact search of the other side. The node count may double with each violated edge.
 */
public final class CutBranching extends ResumableSearch {
    private final ConflictGraph conflicts;
    private final SubproblemFactory subproblems;
    private final double estimatedWork;
    private final Deque<Node> openNodes = new ArrayDeque<>();

    /** {@code smaller} is solved first, so that the search of {@code larger} has a lower bound for pruning. */
    private record Node(CutSide smaller, CutSide larger) {
        long getBound() {
            return smaller.bound + larger.bound;
        }

        Node excludeVertices(int... vertices) {
            return new Node(smaller.excludeVertices(vertices), larger.excludeVertices(vertices));
        }
    }

    /** The vertices that a node allows on one side, with their incumbent and upper bound. */
    private final class CutSide {
        final long[] allowed;
        final long[] solution;
        long weight;
        long bound;
        private @Nullable SubproblemSearch search;

        /** The initial incumbent is the intersection of {@code solution} and {@code allowed}. */
        CutSide(long[] allowed, long[] solution, long bound) {
            this.allowed = allowed;
            this.solution = solution.clone();
            Bits.retainAll(this.solution, allowed);
            this.weight = conflicts.sumWeights(this.solution);
            this.bound = Math.min(bound, conflicts.sumWeights(allowed));
        }

        boolean isSolved() {
            return weight >= bound;
        }

        CutSide excludeVertices(int... vertices) {
            long[] kept = allowed.clone();
            for (int vertex : vertices) {
                Bits.remove(kept, vertex);
            }
            return new CutSide(kept, solution, bound);
        }

        /** See {@link SubproblemSearch#runStepWithLowerBound}. */
        boolean runStepAbove(long lowerBound) {
            if (search == null) {
                ConflictGraph subgraph = conflicts.induceSubgraph(Bits.members(allowed));
                GraphReducer reducer = new GraphReducer(subgraph, subproblems.policy()).applyReductions();
                addWork(reducer.getWork() + OperationCost.SUBGRAPH.estimate(subgraph.size(), subgraph.edgeCount));
                search = subproblems.createKernelSearch(reducer.createKernel(), weight, bound);
            }
            boolean running = search.runStepWithLowerBound(lowerBound);
            addWork(search.collectWork());
            bound = Math.min(bound, search.best.getBound());
            long[] better = search.best.getSolution();
            if (search.best.isSolved() && better != null) {
                Arrays.fill(solution, 0);
                ConflictGraph.mapSolution(better, Bits.members(allowed), solution);
                weight = search.best.getBestWeight();
            }
            return running;
        }
    }

    public CutBranching(ConflictGraph conflicts, long[] side, double estimatedWork, SubproblemFactory subproblems) {
        super(subproblems.context());
        this.conflicts = conflicts;
        this.estimatedWork = estimatedWork;
        long[] rest = Bits.full(conflicts.size());
        Bits.removeAll(rest, side);
        this.subproblems = subproblems;
        CutSide first = new CutSide(side, Bits.empty(conflicts.size()), Long.MAX_VALUE);
        CutSide second = new CutSide(rest, first.solution, Long.MAX_VALUE);
        openNodes.push(Bits.count(side) < Bits.count(rest) ? new Node(first, second) : new Node(second, first));
    }

    @Override
    protected boolean runStep() {
        if (SubproblemIncumbent.of(context).isSolved() || !context.nextStep()) {
            return false;
        }
        Node node = openNodes.getFirst();
        CutSide side = node.smaller.isSolved() ? node.larger : node.smaller;
        boolean running = true;
        if (node.getBound() <= context.bestWeight()) {
            openNodes.pop();
        } else if (side.isSolved()) {
            branchOnNode(openNodes.pop());
        } else {
            running = side.runStepAbove(context.bestWeight() - (node.getBound() - side.bound));
        }
        long bound = context.bestWeight();
        for (Node openNode : openNodes) {
            bound = Math.max(bound, openNode.getBound());
        }
        context.offerBound(bound);
        return running;
    }

    private void branchOnNode(Node node) {
        conflicts.offerMaximalSet(mergeSolutions(node), context);
        addWork(OperationCost.LIST_PASS.estimate(conflicts.size(), 2 * conflicts.edgeCount));
        if (node.getBound() > context.bestWeight()) {
            int vertex = selectBranchingVertex(node);
            openNodes.push(node.excludeVertices(conflicts.neighbours[vertex]));
            openNodes.push(node.excludeVertices(vertex));
        }
    }

    /**
     * Merges the two solutions of {@code node}, and omits the endpoint in {@code node.smaller} of each violated cut
     * edge.
     */
    private long[] mergeSolutions(Node node) {
        long[] solution = node.larger.solution.clone();
        for (int vertex : Bits.members(node.smaller.solution)) {
            if (conflicts.countNeighboursIn(solution, vertex) == 0) {
                Bits.add(solution, vertex);
            }
        }
        return solution;
    }

    /** Returns the endpoint of a violated cut edge that has the maximum number of neighbours on the other side. */
    private int selectBranchingVertex(Node node) {
        int chosen = -1;
        int maxCutDegree = 0;
        for (CutSide side : List.of(node.smaller, node.larger)) {
            CutSide other = side == node.smaller ? node.larger : node.smaller;
            for (int vertex : Bits.members(side.solution)) {
                int cutDegree = conflicts.countNeighboursIn(other.allowed, vertex);
                if (cutDegree > maxCutDegree && conflicts.countNeighboursIn(other.solution, vertex) > 0) {
                    chosen = vertex;
                    maxCutDegree = cutDegree;
                }
            }
        }
        return chosen;
    }

    /**
     * The node count is unknown, so progress is relative to {@code estimatedWork}, and decreases once that is exceeded.
     */
    @Override
    public double estimateProgress() {
        double used = (double) getWork() / estimatedWork;
        return Math.min(used, 1 / used);
    }
}
