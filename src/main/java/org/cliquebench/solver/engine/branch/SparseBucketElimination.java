package org.cliquebench.solver.engine.branch;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.cliquebench.graph.Bits;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.engine.schedule.MemoryBudget;
import org.cliquebench.solver.engine.schedule.OperationCost;
import org.cliquebench.solver.engine.schedule.ResumableSearch;
import org.cliquebench.solver.engine.structure.ConflictGraph;
import org.cliquebench.solver.engine.structure.MinimumDegreeOrder;
import org.cliquebench.util.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Bucket elimination for a co-k-plex with any k, on a graph of low treewidth and any size. A vertex's table has one
 * digit for it and for each member of its bag: 0 if that vertex is excluded, or else 1 plus its degree in the partial
 * solution. There are p = 1 + k(k + 1)/2 feasible digit pairs, so n vertices at treewidth w take O(n k p^w) time. The
 * search is skipped if it would exceed {@code maxSums} or the limit on table entries.
 *
 * <p>Dechter, "Bucket elimination: A unifying framework for reasoning", 1999.
 */
public final class SparseBucketElimination extends ResumableSearch {
    /** The limit on live table entries is {@code MAX_ENTRIES} plus {@link #MAX_ENTRIES_PER_VERTEX} per vertex. */
    private static final int MAX_ENTRIES = 1 << 21;

    private static final int MAX_ENTRIES_PER_VERTEX = 32;

    private final ConflictGraph conflicts;
    private final int k;
    private final MemoryBudget memory;
    private final MinimumDegreeOrder tree;
    private final Deadline.WorkCounter workCounter = new Deadline.WorkCounter();

    /** The modelled total work, or 0 if {@code maxSums} or the limit on table entries is exceeded. */
    private final long cost;

    /** A vertex set with structural sharing: the union of {@code vertex}, unless it is -1, and up to two subsets. */
    private record PersistentVertexSet(
            int vertex,
            @Nullable PersistentVertexSet first,
            @Nullable PersistentVertexSet second) {}

    /**
     * For each index, the heaviest set of eliminated vertices that yields its digits. The weight -1 means infeasible.
     */
    private static final class Table {
        final long[] weights;
        final @Nullable PersistentVertexSet[] sets;

        Table(int entries) {
            weights = new long[entries];
            sets = new PersistentVertexSet[entries];
            Arrays.fill(weights, -1);
        }
    }

    /**
     * The search runs only if the sum of p^(bag size) over all bags is at most about {@code maxSums}, where p = 1 + k(k
     * + 1)/2 is the number of feasible digit pairs.
     */
    public SparseBucketElimination(
            ConflictGraph conflicts, int k, double maxSums, MemoryBudget memory, SearchContext context) {
        super(context);
        this.conflicts = conflicts;
        this.k = k;
        this.memory = memory;
        double digitPairs = 1 + k * (k + 1.0) / 2;
        this.tree = new MinimumDegreeOrder(conflicts, digitPairs, maxSums);
        this.cost = tree.isComplete() ? estimateCost(digitPairs) : 0;
        addWork(OperationCost.COMPONENTS.estimate(conflicts.size(), conflicts.edgeCount));
    }

    @Override
    protected long getKnownCost() {
        return cost;
    }

    @Override
    protected boolean runStep() {
        if (cost > 0) {
            memory.runWithTableLock(this::eliminateAllVertices);
        }
        return false;
    }

    private long estimateCost(double digitPairs) {
        long[] allocated = Bits.empty(conflicts.size());
        double maxEntries = Math.min(Integer.MAX_VALUE, MAX_ENTRIES + (long) MAX_ENTRIES_PER_VERTEX * conflicts.size());
        double liveEntries = 0;
        double sums = 0;
        for (int rank = 0; rank < conflicts.size(); rank++) {
            Deadline.checkExpired();
            int vertex = tree.order.get(rank);
            int parent = findParent(vertex);
            liveEntries += Bits.contains(allocated, vertex) ? 0 : countEntries(vertex);
            if (parent >= 0) {
                liveEntries += Bits.contains(allocated, parent) ? 0 : countEntries(parent);
                Bits.add(allocated, parent);
                sums += countEntries(parent) * computePower(digitPairs / (k + 1.0), tree.bags[vertex].length);
            }
            if (liveEntries > maxEntries) {
                return 0;
            }
            liveEntries -= countEntries(vertex);
        }
        return OperationCost.BAG_TABLE.estimate((long) sums) + OperationCost.COMPONENTS.estimate(conflicts.size());
    }

    private void eliminateAllVertices() {
        @Nullable Table[] tables = new Table[conflicts.size()];
        PersistentVertexSet root = new PersistentVertexSet(-1, null, null);
        for (int rank = 0; rank < conflicts.size(); rank++) {
            if (!context.nextStep()) {
                return;
            }
            int vertex = tree.order.get(rank);
            int parent = findParent(vertex);
            Table message = eliminateVertex(vertex, removeTable(tables, vertex));
            if (parent < 0) {
                root = new PersistentVertexSet(-1, root, message.sets[0]);
            } else {
                tables[parent] = new TableJoin(removeTable(tables, parent), parent, message, vertex).sum;
            }
        }
        addWork(cost);
        conflicts.offerMaximalSet(collectMembers(root), context);
        context.offerBound(context.bestWeight());
    }

    private Table removeTable(@Nullable Table[] tables, int vertex) {
        Table table = tables[vertex];
        tables[vertex] = null;
        return table != null ? table : createEdgeTable(vertex);
    }

    /** Counts the edges from {@code vertex}, the lowest digit, to its bag, so that every edge is counted once. */
    private Table createEdgeTable(int vertex) {
        int edges = 0;
        for (int neighbour : conflicts.neighbours[vertex]) {
            edges += tree.ranks[neighbour] > tree.ranks[vertex] ? 1 : 0;
        }
        Table table = new Table((int) countEntries(vertex));
        // Subsets of the bag are bit masks. They are fewer than the table entries, so they fit into an int.
        for (int subset = 0; subset < 1 << tree.bags[vertex].length; subset++) {
            int adjacent = subset & ((1 << edges) - 1);
            table.weights[encodeSubset(subset)] = 0;
            if (Integer.bitCount(adjacent) < k) {
                table.weights[encodeSubset(subset) + encodeSubset(adjacent) + 1 + Integer.bitCount(adjacent)] = 0;
            }
        }
        return table;
    }

    /** Returns the index whose digits are 1 for the bag members in {@code subset}. */
    private int encodeSubset(int subset) {
        return subset == 0 ? 0 : (k + 1) * (encodeSubset(subset >> 1) + (subset & 1));
    }

    /** Returns {@code table} maximised over its lowest digit, which is that of {@code vertex}. */
    private Table eliminateVertex(int vertex, Table table) {
        Table message = new Table(table.weights.length / (k + 1));
        for (int index = 0, from = 0; index < message.weights.length; index++) {
            for (int digit = 0; digit <= k; digit++, from++) {
                long weight = table.weights[from] + (digit > 0 ? conflicts.weights[vertex] : 0);
                if (table.weights[from] >= 0 && weight > message.weights[index]) {
                    message.weights[index] = weight;
                    message.sets[index] =
                            digit > 0 ? new PersistentVertexSet(vertex, table.sets[from], null) : table.sets[from];
                }
            }
        }
        return message;
    }

    /** Adds a child's message to its parent's table, whose digits include all of the message's. */
    private final class TableJoin {
        final Table sum;
        private final Table table;
        private final Table message;

        /**
         * For each digit of {@link #table}, its stride in the index of {@link #message}, or 0 if it is absent there.
         */
        private final int[] strides;

        TableJoin(Table table, int parent, Table message, int child) {
            this.table = table;
            this.message = message;
            this.sum = new Table(table.weights.length);
            this.strides = new int[tree.bags[parent].length + 1];
            int stride = 1;
            for (int member : tree.bags[child]) {
                for (int index = 0; index < strides.length; index++) {
                    strides[index] += member == (index == 0 ? parent : tree.bags[parent][index - 1]) ? stride : 0;
                }
                stride *= k + 1;
            }
            joinDigits(strides.length - 1, 0, 0, 0);
        }

        /**
         * The partial indices {@code inTable}, {@code inMessage} and {@code inSum} encode the digits above
         * {@code index}.
         */
        private void joinDigits(int index, int inTable, int inMessage, int inSum) {
            if (index < 0) {
                long weight = table.weights[inTable] + message.weights[inMessage];
                if (table.weights[inTable] >= 0 && message.weights[inMessage] >= 0 && weight > sum.weights[inSum]) {
                    sum.weights[inSum] = weight;
                    sum.sets[inSum] = computeUnion(table.sets[inTable], message.sets[inMessage]);
                }
                return;
            }
            workCounter.addWork(k);
            joinDigits(index - 1, inTable * (k + 1), inMessage, inSum * (k + 1));
            for (int digit = 1; digit <= k; digit++) {
                for (int increment = 0; increment <= (strides[index] == 0 ? 0 : k - digit); increment++) {
                    joinDigits(
                            index - 1,
                            inTable * (k + 1) + digit,
                            inMessage + (1 + increment) * strides[index],
                            inSum * (k + 1) + digit + increment);
                }
            }
        }
    }

    private static @Nullable PersistentVertexSet computeUnion(
            @Nullable PersistentVertexSet first, @Nullable PersistentVertexSet second) {
        return first == null ? second : second == null ? first : new PersistentVertexSet(-1, first, second);
    }

    private long[] collectMembers(PersistentVertexSet root) {
        long[] members = Bits.empty(conflicts.size());
        Deque<PersistentVertexSet> stack = new ArrayDeque<>();
        for (PersistentVertexSet set = root; set != null; set = set.first != null ? set.first : stack.poll()) {
            if (set.vertex >= 0) {
                Bits.add(members, set.vertex);
            }
            if (set.second != null) {
                stack.push(set.second);
            }
        }
        return members;
    }

    /** Returns the member of the bag of {@code vertex} that is eliminated first, or -1. */
    private int findParent(int vertex) {
        int parent = -1;
        for (int member : tree.bags[vertex]) {
            parent = parent < 0 || tree.ranks[member] < tree.ranks[parent] ? member : parent;
        }
        return parent;
    }

    private double countEntries(int vertex) {
        return computePower(k + 1.0, tree.bags[vertex].length + 1);
    }

    private static double computePower(double base, int exponent) {
        return exponent == 0 ? 1 : base * computePower(base, exponent - 1);
    }
}
