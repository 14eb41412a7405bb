package org.cliquebench.solver.engine.branch;

import java.util.function.BiFunction;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.Bits;
import org.cliquebench.solver.engine.structure.OrderedGraph;
import org.cliquebench.util.Deadline;

/**
 * Estimates the work of a tree search from random paths (Knuth, "Estimating the efficiency of backtrack programs",
 * 1974). Each node is weighted by the product of its ancestors' branching factors. The incumbent weight is constant. It
 * samples from {@link #MIN_PATHS} to {@link #MAX_PATHS} paths.
 */
final class KnuthEstimator {
    private static final int MIN_PATHS = 3;
    private static final int MAX_PATHS = 200;

    /** The work limit of sampling, in modelled nanoseconds. It applies once {@link #MIN_PATHS} paths are sampled. */
    private static final long MAX_WORK = 20_000_000;

    private KnuthEstimator() {}

    /**
     * {@code branchingRule} maps a node's candidates and gap to its branches, and charges its work to {@code subtree}.
     */
    static double estimateWork(
            OrderedGraph graph, Subtree subtree, BiFunction<long[], Long, long[]> branchingRule, long best) {
        Rng random = new Rng(1);
        long[] rootBranches = branchingRule.apply(Bits.full(graph.size()), best);
        double total = 0;
        int paths = 0;
        for (long end = subtree.work + MAX_WORK;
                paths < MIN_PATHS || (paths < MAX_PATHS && subtree.work < end);
                paths++) {
            long[] candidates = Bits.full(graph.size());
            long[] branches = rootBranches;
            long gap = best;
            double nodes = 1;
            for (int vertex = Bits.pick(branches, random); vertex >= 0; vertex = Bits.pick(branches, random)) {
                Deadline.checkExpired();
                nodes *= Bits.count(branches);
                for (int explored = vertex; explored >= 0; explored = Bits.next(branches, explored + 1)) {
                    Bits.remove(candidates, explored);
                }
                Bits.retainAll(candidates, graph.rows[vertex]);
                gap = Math.max(0, gap - graph.weights[vertex]);
                long before = subtree.work;
                branches = branchingRule.apply(candidates, gap);
                total += nodes * (double) (subtree.work - before);
            }
        }
        return total / paths;
    }
}
