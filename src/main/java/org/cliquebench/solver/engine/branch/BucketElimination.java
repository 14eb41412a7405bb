package org.cliquebench.solver.engine.branch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cliquebench.graph.Bits;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.engine.schedule.MemoryBudget;
import org.cliquebench.solver.engine.schedule.OperationCost;
import org.cliquebench.solver.engine.schedule.ResumableSearch;
import org.cliquebench.solver.engine.structure.ConflictGraph;
import org.cliquebench.solver.engine.structure.DecompositionBag;

/**
 * Bucket elimination for maximum weight independent set: dynamic programming over a tree decomposition, with one table
 * per vertex. Time and memory are exponential in the width, and known in advance. It is non-preemptible, so that only
 * one subproblem's tables are allocated at a time.
 *
 * <p>Dechter, "Bucket elimination: A unifying framework for reasoning", 1999.
 */
public final class BucketElimination extends ResumableSearch {
    private final ConflictGraph conflicts;
    private final List<DecompositionBag> bags;
    private final MemoryBudget memory;
    private final long cost;

    public BucketElimination(
            ConflictGraph conflicts, List<DecompositionBag> bags, MemoryBudget memory, SearchContext context) {
        super(context);
        this.conflicts = conflicts;
        this.bags = bags;
        this.memory = memory;
        this.cost = bags.stream().mapToLong(BucketElimination::estimateCost).sum();
    }

    @Override
    protected long getKnownCost() {
        return cost;
    }

    @Override
    protected boolean runStep() {
        memory.runWithTableLock(this::eliminateAllBags);
        return false;
    }

    private static long estimateCost(DecompositionBag bag) {
        return OperationCost.BAG_TABLE.estimate(bag.entryCount, (long) bag.entryCount * bag.children.size());
    }

    private void eliminateAllBags() {
        Map<DecompositionBag, long[]> valuesInUse = new HashMap<>();
        List<long[]> decisions = new ArrayList<>();
        for (DecompositionBag bag : bags) {
            if (!context.nextStep()) {
                return;
            }
            long[][] inputs = bag.children.stream()
                    .map(child -> requireNonNull(valuesInUse.remove(child)))
                    .toArray(long[][]::new);
            BagTable table = new BagTable(bag, conflicts.weights[bag.vertex], inputs);
            valuesInUse.put(bag, table.values);
            decisions.add(table.decisions);
            addWork(estimateCost(bag));
        }
        conflicts.offerMaximalSet(reconstructSolution(decisions), context);
        context.offerBound(context.bestWeight());
    }

    private long[] reconstructSolution(List<long[]> decisions) {
        long[] solution = Bits.empty(conflicts.size());
        for (int bagIndex = bags.size() - 1; bagIndex >= 0; bagIndex--) {
            DecompositionBag bag = bags.get(bagIndex);
            int index = 0;
            for (int member : bag.members) {
                index += Bits.contains(solution, member) ? bag.getOffset(member) : 0;
            }
            if (Bits.contains(decisions.get(bagIndex), index)) {
                Bits.add(solution, bag.vertex);
            }
        }
        return solution;
    }
}
