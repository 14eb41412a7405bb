package org.cliquebench.solver.engine.branch;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.graph.IntList;
import org.cliquebench.problem.Problem;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.engine.heuristic.GreedyConstruction;
import org.cliquebench.solver.engine.structure.DegeneracyOrdering;
import org.cliquebench.util.Deadline;

/**
 * Branch and bound for k-plexes of any diameter, disconnected ones included, on adjacency lists in O(n + m) memory.
 *
 * <p>A k-plex of {@code size} vertices has minimum degree {@code size - k}. For each size, the search branches on the
 * neighbours of a member that is below that degree. If no member is, it branches on a new <em>root</em>: the heaviest
 * vertex that the solution still lacks. Vertices are indexed by descending weight, so all later members follow the
 * root. Each round multiplies the node limit of the open subtrees, so that a hard subtree does not starve the others.
 */
public final class SparsePlexSearch {
    private static final int INITIAL_NODES_PER_MEMBER = 8;
    private static final int NODE_LIMIT_GROWTH = 8;

    private final Problem problem;
    private final SearchContext context;
    private final int k;
    private final int[] originalVertices;
    private final int[] coreNumbers;
    private final int[][] neighbours;

    /** Entry i is the total weight of the vertices before index i. */
    private final long[] prefixWeights;

    private final IntList members = new IntList();

    /** For each member, its degree among the members. */
    private final IntList memberDegrees = new IntList();

    /** The members, and the vertices whose branches are finished at some node of the current path. */
    private final boolean[] excluded;

    private final IntList exclusionStack = new IntList();
    private final Deque<Node> path = new ArrayDeque<>();
    private long weight;

    /** The {@code ordering} must contain every vertex of a solution that improves on the incumbent. */
    public SparsePlexSearch(Problem problem, DegeneracyOrdering ordering, SearchContext context) {
        this.problem = problem;
        this.context = context;
        this.k = problem.k();
        int count = ordering.size();
        int[] ranks = ordering.sortRanksByWeightDescending();
        int[] indexByRank = new int[count];
        originalVertices = new int[count];
        prefixWeights = new long[count + 1];
        for (int index = 0; index < count; index++) {
            indexByRank[ranks[index]] = index;
            originalVertices[index] = ordering.vertexAt[ranks[index]];
            prefixWeights[index + 1] = prefixWeights[index] + ordering.weights[ranks[index]];
        }
        excluded = new boolean[count];
        coreNumbers = new int[count];
        neighbours = new int[count][];
        int coreNumber = 0;
        for (int rank = 0; rank < count; rank++) {
            Deadline.checkExpired();
            coreNumber = Math.max(coreNumber, ordering.starts[rank + 1] - ordering.laterStarts[rank]);
            int[] list = Arrays.copyOfRange(ordering.neighbours, ordering.starts[rank], ordering.starts[rank + 1]);
            Arrays.setAll(list, i -> indexByRank[list[i]]);
            Arrays.sort(list);
            coreNumbers[indexByRank[rank]] = coreNumber;
            neighbours[indexByRank[rank]] = list;
        }
    }

    /**
     * Searches until the incumbent is proven optimal or {@link #context} stops. The caller must have ruled out better
     * solutions of at most k vertices, and of more than {@code maxSize}.
     */
    public void runSearch(long maxSize) {
        long maxMinDegree =
                Math.min(maxSize - k, Arrays.stream(coreNumbers).max().orElse(0));
        BitSet[] openRoots =
                Stream.generate(BitSet::new).limit(Math.max(0, maxMinDegree)).toArray(BitSet[]::new);
        for (BitSet roots : openRoots) {
            roots.set(0, neighbours.length);
        }
        long nodesPerMember = INITIAL_NODES_PER_MEMBER;
        long bound;
        do {
            bound = 0;
            for (int i = 0; i < openRoots.length; i++) {
                int size = k + 1 + i;
                searchRoots(size, openRoots[i], nodesPerMember * size);
                bound = Math.max(bound, openRoots[i].isEmpty() ? 0 : sumWeights(openRoots[i].nextSetBit(0), size));
            }
            context.offerBound(Math.max(bound, context.bestWeight()));
            nodesPerMember = Math.min(Integer.MAX_VALUE, nodesPerMember * NODE_LIMIT_GROWTH);
        } while (bound > context.bestWeight() && !context.stopped());
    }

    /** Clears from {@code roots} each first root whose subtree is finished within {@code nodeLimit}. */
    private void searchRoots(int size, BitSet roots, long nodeLimit) {
        for (int root = roots.nextSetBit(0); root >= 0 && !context.stopped(); root = roots.nextSetBit(root + 1)) {
            if (sumWeights(root, size) <= context.bestWeight()) {
                roots.clear(root, neighbours.length);
            } else if (coreNumbers[root] < size - k || searchSubtree(size, root, nodeLimit)) {
                roots.clear(root);
            }
        }
    }

    /** Returns whether the subtree of {@code firstRoot} was fully searched within {@code nodeLimit} nodes. */
    private boolean searchSubtree(int size, int firstRoot, long nodeLimit) {
        pushMember(firstRoot, firstRoot, size);
        boolean aborted = false;
        long nodeCount = 0;
        while (!path.isEmpty()) {
            Node node = path.element();
            int vertex = aborted ? -1 : node.findNextCandidate(size);
            if (vertex < 0) {
                popMember();
            } else if (++nodeCount > nodeLimit || !context.nextStep()) {
                aborted = true;
            } else {
                excluded[vertex] = true;
                exclusionStack.add(vertex);
                if (canAddVertex(vertex)) {
                    pushMember(vertex, node.pivot < 0 ? vertex : node.root, size);
                }
            }
        }
        return !aborted;
    }

    private boolean canAddVertex(int vertex) {
        int nonNeighbourCount = 0;
        for (int i = 0; i < members.size(); i++) {
            if (!isAdjacent(vertex, members.get(i))
                    && (++nonNeighbourCount == k || members.size() - memberDegrees.get(i) == k)) {
                return false;
            }
        }
        return true;
    }

    private void pushMember(int vertex, int root, int size) {
        memberDegrees.add(updateDegrees(vertex, 1));
        members.add(vertex);
        weight += sumWeights(vertex, 1);
        if (weight > context.bestWeight()) {
            GreedyConstruction.offerSolutionFromOrder(
                    IntStream.of(members.toArray())
                            .map(member -> originalVertices[member])
                            .toArray(),
                    problem,
                    context);
        }
        path.push(new Node(root, size));
    }

    private void popMember() {
        int stackSize = path.pop().initialStackSize;
        for (int i = stackSize; i < exclusionStack.size(); i++) {
            excluded[exclusionStack.get(i)] = false;
        }
        exclusionStack.truncate(stackSize);
        int last = members.size() - 1;
        int vertex = members.get(last);
        members.truncate(last);
        memberDegrees.truncate(last);
        updateDegrees(vertex, -1);
        weight -= sumWeights(vertex, 1);
    }

    /** Adds {@code change} to the degree of each member that is adjacent to {@code vertex}, and returns their count. */
    private int updateDegrees(int vertex, int change) {
        int count = 0;
        for (int i = 0; i < members.size(); i++) {
            if (isAdjacent(vertex, members.get(i))) {
                memberDegrees.set(i, memberDegrees.get(i) + change);
                count++;
            }
        }
        return count;
    }

    private boolean isAdjacent(int first, int second) {
        return Arrays.binarySearch(neighbours[first], second) >= 0;
    }

    /** The maximum weight of {@code count} vertices whose indexes are at least {@code start}. */
    private long sumWeights(int start, int count) {
        return prefixWeights[(int) Math.min(neighbours.length, (long) start + count)] - prefixWeights[start];
    }

    /** A search node, which iterates over the branches that extend {@link #members}. */
    private final class Node {
        final int root;
        final int initialStackSize = exclusionStack.size();

        /** The member whose neighbours are the branches, or -1 if the branches are new roots. */
        final int pivot;

        /** The number of vertices that must still be selected from this node's branches. */
        private final int requiredCount;

        private int cursor;

        Node(int root, int size) {
            int minDegreeIndex = 0;
            for (int i = 1; i < members.size(); i++) {
                int order = Integer.compare(memberDegrees.get(i), memberDegrees.get(minDegreeIndex));
                if (order < 0
                        || (order == 0
                                && neighbours[members.get(i)].length
                                        < neighbours[members.get(minDegreeIndex)].length)) {
                    minDegreeIndex = i;
                }
            }
            int deficit = size - k - memberDegrees.get(minDegreeIndex);
            this.root = root;
            this.pivot = deficit > 0 ? members.get(minDegreeIndex) : -1;
            this.requiredCount = deficit > 0 ? deficit : size - members.size();
            int position = pivot < 0 ? root + 1 : Arrays.binarySearch(neighbours[pivot], root + 1);
            this.cursor = position < 0 ? -position - 1 : position;
        }

        /**
         * Returns the next branching vertex for a k-plex of {@code size} vertices, or -1 if no remaining branch can
         * improve on the incumbent.
         */
        int findNextCandidate(int size) {
            int end = pivot < 0 ? neighbours.length : neighbours[pivot].length;
            long gap = context.bestWeight() - weight - sumWeights(root + 1, size - members.size() - requiredCount);
            while (members.size() < size && end - cursor >= requiredCount) {
                int vertex = pivot < 0 ? cursor : neighbours[pivot][cursor];
                cursor++;
                if (sumWeights(vertex, requiredCount) <= gap) {
                    return -1;
                }
                if (!excluded[vertex] && coreNumbers[vertex] >= size - k) {
                    return vertex;
                }
            }
            return -1;
        }
    }
}
