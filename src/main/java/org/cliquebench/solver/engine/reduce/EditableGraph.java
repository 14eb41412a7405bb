package org.cliquebench.solver.engine.reduce;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.cliquebench.graph.IntList;
import org.cliquebench.solver.engine.policy.SelectionThresholds;
import org.cliquebench.solver.engine.schedule.OperationCost;
import org.cliquebench.solver.engine.structure.ConflictGraph;
import org.cliquebench.solver.engine.structure.SortedAdjacencyCache;
import org.cliquebench.util.Deadline;

/**
 * The mutable conflict graph of the reduction rules. Each adjacency entry stores the index of its reverse entry, so
 * adding or removing a vertex takes O(degree) time. No edit changes an edge between two remaining vertices. Edits made
 * during a trial can be undone, and trials may nest.
 */
final class EditableGraph {
    private static final int[] NONE = {};

    /**
     * The rules may copy {@code HUB_READ_BUDGET} adjacency entries of hubs, plus {@link #HUB_READS_PER_ITEM} per input
     * vertex and edge.
     */
    private static final int HUB_READ_BUDGET = 4_000_000;

    private static final int HUB_READS_PER_ITEM = 8;

    final ReconstructionStack reconstruction = new ReconstructionStack();

    /** The vertices whose neighbourhood has changed. It may contain duplicates. */
    final IntList dirtyVertices = new IntList();

    /** The weight that lifting adds to every solution. */
    long offset;

    private final SortedAdjacencyCache sorted = new SortedAdjacencyCache();
    private final Deadline.WorkCounter workCounter = new Deadline.WorkCounter();
    private long work;
    private long hubReadBudget;
    private int[][] lists;
    private int[][] reverseIndices;
    private int[] degrees;
    private long[] weights;
    private boolean[] removed;
    private int idCount;
    private int vertexCount;
    private long edgeCount;
    private long totalWeight;

    /** The undo actions of the open trials, the latest first. */
    private final Deque<Runnable> trail = new ArrayDeque<>();

    /** The open trials, the innermost first. */
    private final Deque<TrialCheckpoint> trials = new ArrayDeque<>();

    /** The state at the start of a trial. */
    private record TrialCheckpoint(int trailLength, long offset, int reconstructionLength) {}

    /** Vertex i of this graph is vertex {@code order[i]} of {@code conflicts}. */
    EditableGraph(ConflictGraph conflicts, int[] order) {
        idCount = conflicts.size();
        vertexCount = idCount;
        totalWeight = conflicts.totalWeight;
        hubReadBudget = HUB_READ_BUDGET + HUB_READS_PER_ITEM * (idCount + conflicts.edgeCount);
        lists = new int[idCount][];
        reverseIndices = new int[idCount][];
        degrees = new int[idCount];
        weights = new long[idCount];
        int[] indices = new int[idCount];
        for (int vertex = 0; vertex < idCount; vertex++) {
            indices[order[vertex]] = vertex;
        }
        removed = new boolean[idCount];
        for (int vertex = 0; vertex < idCount; vertex++) {
            Deadline.checkExpired();
            int[] neighbours = conflicts.neighbours[order[vertex]];
            weights[vertex] = conflicts.weights[order[vertex]];
            lists[vertex] = new int[neighbours.length];
            reverseIndices[vertex] = new int[lists[vertex].length];
            for (int neighbour : neighbours) {
                if (indices[neighbour] < vertex) {
                    addEdge(vertex, indices[neighbour]);
                }
            }
        }
    }

    /** Returns an exclusive upper bound on the ids of all vertices, including removed ones. */
    int getIdCount() {
        return idCount;
    }

    int getVertexCount() {
        return vertexCount;
    }

    long getEdgeCount() {
        return edgeCount;
    }

    long getTotalWeight() {
        return totalWeight;
    }

    /** Returns the modelled cost of the edits and rules so far. */
    long getWork() {
        return work;
    }

    void addWork(long amount) {
        work += amount;
        workCounter.addWork(amount);
    }

    boolean containsVertex(int vertex) {
        return vertex < idCount && !removed[vertex];
    }

    int getDegree(int vertex) {
        return degrees[vertex];
    }

    long getWeight(int vertex) {
        return weights[vertex];
    }

    /**
     * Returns the internal adjacency array of {@code vertex}, whose first {@code getDegree(vertex)} entries are valid.
     * Any edit may reorder it.
     */
    int[] getNeighbours(int vertex) {
        addWork(OperationCost.LIST_READ.estimate(degrees[vertex]));
        return lists[vertex];
    }

    /**
     * Returns entry {@code index} of the adjacency list of {@code vertex}. The caller must call {@link #addWork} for
     * it.
     */
    int getNeighbour(int vertex, int index) {
        return lists[vertex][index];
    }

    /**
     * Returns whether a rule may scan or copy the list of {@code vertex}. Doing so for each neighbour of a hub (degree
     * above {@link SelectionThresholds#HUB_DEGREE}) would take quadratic time, so reads of hubs share {@link #hubReadBudget}.
     * Trials have separate limits.
     */
    boolean reserveListRead(int vertex) {
        if (degrees[vertex] <= SelectionThresholds.HUB_DEGREE || !trials.isEmpty()) {
            return true;
        }
        hubReadBudget -= degrees[vertex];
        return hubReadBudget >= 0;
    }

    int[] copyNeighbours(int vertex) {
        return Arrays.copyOf(getNeighbours(vertex), degrees[vertex]);
    }

    long sumNeighbourWeights(int vertex) {
        long sum = 0;
        int[] neighbours = getNeighbours(vertex);
        for (int i = 0; i < degrees[vertex]; i++) {
            sum += weights[neighbours[i]];
        }
        return sum;
    }

    boolean isAdjacent(int first, int second) {
        if (Math.min(degrees[first], degrees[second]) <= SelectionThresholds.MAX_RULE_DEGREE) {
            return degrees[first] <= degrees[second]
                    ? scanForNeighbour(first, second)
                    : scanForNeighbour(second, first);
        }
        // Only an undo adds a neighbour with a lower id, so the cached list of the higher id is valid until then.
        int newer = Math.max(first, second);
        addWork(OperationCost.LIST_READ.estimate(SortedAdjacencyCache.READS_PER_LOOKUP));
        return sorted.contains(newer, lists[newer], degrees[newer], Math.min(first, second));
    }

    /** Adds {@code vertex} to the solution, and removes its closed neighbourhood. */
    void includeVertex(int vertex) {
        offset += weights[vertex];
        reconstruction.pushConditionalInclusion(vertex, NONE, 0);
        removeClosedNeighbourhood(vertex);
    }

    void removeClosedNeighbourhood(int vertex) {
        while (degrees[vertex] > 0) {
            removeVertex(lists[vertex][degrees[vertex] - 1]);
        }
        removeVertex(vertex);
    }

    void removeVertex(int vertex) {
        markNeighbourhoodDirty(vertex);
        detachVertex(vertex);
        sorted.invalidateList(vertex);
        int[] list = lists[vertex];
        int[] reverseRow = reverseIndices[vertex];
        lists[vertex] = NONE;
        reverseIndices[vertex] = NONE;
        recordUndo(() -> attachVertex(vertex, list, reverseRow, degrees[vertex]));
    }

    /** Returns the id of the new vertex. {@code neighbours} must not contain duplicates. */
    int addVertex(long weight, IntList neighbours) {
        if (idCount == lists.length) {
            growArrays();
        }
        int vertex = idCount++;
        weights[vertex] = weight;
        int capacity = neighbours.size() + 2;
        attachVertex(vertex, Arrays.copyOf(neighbours.toArray(), capacity), new int[capacity], neighbours.size());
        markNeighbourhoodDirty(vertex);
        recordUndo(() -> detachVertex(--idCount));
        return vertex;
    }

    /**
     * If the degree of {@code vertex} exceeds {@link SelectionThresholds#MAX_RULE_DEGREE}, its neighbours are not marked dirty,
     * since its weight may change once per neighbour.
     */
    void setWeight(int vertex, long weight) {
        long before = weights[vertex];
        recordUndo(() -> updateWeight(vertex, before));
        updateWeight(vertex, weight);
        if (degrees[vertex] <= SelectionThresholds.MAX_RULE_DEGREE) {
            markNeighbourhoodDirty(vertex);
        }
    }

    void beginTrial() {
        trials.push(new TrialCheckpoint(trail.size(), offset, reconstruction.getLength()));
    }

    void undoTrial() {
        TrialCheckpoint trial = trials.pop();
        sorted.clear();
        while (trail.size() > trial.trailLength) {
            trail.pop().run();
        }
        offset = trial.offset;
        reconstruction.truncate(trial.reconstructionLength);
    }

    /** Merges the trial's edits into the enclosing trial, or makes them permanent. */
    void commitTrial() {
        trials.pop();
        if (trials.isEmpty()) {
            trail.clear();
        }
    }

    /** Returns the remaining vertices in ascending order. */
    int[] listVertices() {
        int[] vertices = new int[vertexCount];
        for (int vertex = 0, count = 0; vertex < idCount; vertex++) {
            if (!removed[vertex]) {
                vertices[count++] = vertex;
            }
        }
        return vertices;
    }

    /** Returns an immutable copy. {@code vertices} must be the result of {@link #listVertices}. */
    ConflictGraph createSnapshot(int[] vertices) {
        int[] indices = new int[idCount];
        long[] subgraphWeights = new long[vertices.length];
        for (int i = 0; i < vertices.length; i++) {
            indices[vertices[i]] = i;
            subgraphWeights[i] = weights[vertices[i]];
        }
        int[][] neighbours = new int[vertices.length][];
        for (int i = 0; i < vertices.length; i++) {
            neighbours[i] = copyNeighbours(vertices[i]);
            for (int next = 0; next < neighbours[i].length; next++) {
                neighbours[i][next] = indices[neighbours[i][next]];
            }
        }
        return new ConflictGraph(neighbours, subgraphWeights);
    }

    private void recordUndo(Runnable undo) {
        if (!trials.isEmpty()) {
            trail.push(undo);
        }
    }

    private void updateWeight(int vertex, long weight) {
        totalWeight += weight - weights[vertex];
        weights[vertex] = weight;
    }

    void markNeighbourhoodDirty(int vertex) {
        dirtyVertices.add(vertex);
        for (int i = 0; i < degrees[vertex]; i++) {
            dirtyVertices.add(lists[vertex][i]);
        }
    }

    private boolean scanForNeighbour(int owner, int neighbour) {
        int[] neighbours = getNeighbours(owner);
        int index = degrees[owner] - 1;
        while (index >= 0 && neighbours[index] != neighbour) {
            index--;
        }
        return index >= 0;
    }

    /** The first {@code count} entries of {@code list} are the neighbours of {@code vertex}. */
    private void attachVertex(int vertex, int[] list, int[] reverseRow, int count) {
        lists[vertex] = list;
        reverseIndices[vertex] = reverseRow;
        degrees[vertex] = 0;
        for (int i = 0; i < count; i++) {
            addEdge(vertex, list[i]);
        }
        removed[vertex] = false;
        vertexCount++;
        totalWeight += weights[vertex];
        addWork(OperationCost.LIST_EDIT.estimate(count));
    }

    /** Removes {@code vertex} from its neighbours' adjacency lists, but keeps its own list and degree for an undo. */
    private void detachVertex(int vertex) {
        for (int i = 0; i < degrees[vertex]; i++) {
            removeListEntry(lists[vertex][i], reverseIndices[vertex][i]);
        }
        removed[vertex] = true;
        vertexCount--;
        edgeCount -= degrees[vertex];
        totalWeight -= weights[vertex];
        addWork(OperationCost.LIST_EDIT.estimate(degrees[vertex]));
    }

    private void addEdge(int first, int second) {
        int inFirst = appendNeighbour(first, second);
        int inSecond = appendNeighbour(second, first);
        reverseIndices[first][inFirst] = inSecond;
        reverseIndices[second][inSecond] = inFirst;
        edgeCount++;
    }

    private int appendNeighbour(int owner, int neighbour) {
        int index = degrees[owner]++;
        if (index == lists[owner].length) {
            lists[owner] = Arrays.copyOf(lists[owner], 2 * index + 2);
            reverseIndices[owner] = Arrays.copyOf(reverseIndices[owner], 2 * index + 2);
        }
        lists[owner][index] = neighbour;
        return index;
    }

    private void removeListEntry(int owner, int index) {
        int last = --degrees[owner];
        if (index != last) {
            int moved = lists[owner][last];
            lists[owner][index] = moved;
            reverseIndices[owner][index] = reverseIndices[owner][last];
            reverseIndices[moved][reverseIndices[owner][last]] = index;
        }
    }

    private void growArrays() {
        int capacity = idCount + idCount / 2 + 16;
        lists = Arrays.copyOf(lists, capacity);
        reverseIndices = Arrays.copyOf(reverseIndices, capacity);
        degrees = Arrays.copyOf(degrees, capacity);
        weights = Arrays.copyOf(weights, capacity);
        removed = Arrays.copyOf(removed, capacity);
    }
}
