package org.cliquebench.solver.engine.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.graph.Weights;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.support.GreedyCliques;
import org.cliquebench.util.Deadline;

/**
 * A weighted independent set or co-k-plex problem, as adjacency lists. Its edges are the conflicts: the pairs that a
 * clique may not contain. The arrays are read-only, and each operation takes O(n + m) time.
 */
public final class ConflictGraph {
    public final int[][] neighbours;
    public final long[] weights;
    public final long totalWeight;
    public final long edgeCount;
    public final int maxDegree;

    public ConflictGraph(int[][] neighbours, long[] weights) {
        this.neighbours = neighbours;
        this.weights = weights;
        this.totalWeight = Arrays.stream(weights).sum();
        long degreeSum = 0;
        int maxLength = 0;
        for (int[] list : neighbours) {
            degreeSum += list.length;
            maxLength = Math.max(maxLength, list.length);
        }
        this.maxDegree = maxLength;
        this.edgeCount = degreeSum / 2;
    }

    /** Returns the complement of {@code cliqueGraph}. */
    public static ConflictGraph of(Graph cliqueGraph) {
        Graph complement = cliqueGraph.complement();
        int[][] neighbours = new int[complement.vertexCount()][];
        for (int vertex = 0; vertex < neighbours.length; vertex++) {
            neighbours[vertex] = complement.neighbours(vertex);
        }
        return new ConflictGraph(neighbours, complement.weights().toArray());
    }

    public int size() {
        return neighbours.length;
    }

    public long sumWeights(long[] set) {
        long sum = 0;
        for (int vertex = Bits.next(set, 0); vertex >= 0; vertex = Bits.next(set, vertex + 1)) {
            sum += weights[vertex];
        }
        return sum;
    }

    public Graph toCliqueGraph() {
        GraphBuilder builder = new GraphBuilder(size());
        for (int vertex = 0; vertex < size(); vertex++) {
            Deadline.checkExpired();
            for (int neighbour : neighbours[vertex]) {
                if (neighbour < vertex) {
                    builder.addEdge(vertex, neighbour);
                }
            }
        }
        return builder.build()
                .withWeights(Weights.of(size(), vertex -> weights[vertex]))
                .complement();
    }

    /** A connected component. {@code vertices} maps its vertex ids to those of the parent graph. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Component(ConflictGraph conflicts, int[] vertices) {}

    /** Adds {@code vertices[i]} to {@code target} for each member i of {@code solution}. */
    public static void mapSolution(long[] solution, int[] vertices, long[] target) {
        for (int vertex : Bits.members(solution)) {
            Bits.add(target, vertices[vertex]);
        }
    }

    /** Returns the components in ascending order of size. Each is numbered breadth first, for memory locality. */
    public List<Component> findComponents() {
        List<Component> components = new ArrayList<>();
        int[] indices = new int[size()];
        for (int[] vertices : findConnectedSets(0, indices)) {
            components.add(new Component(induceSubgraph(vertices, indices), vertices));
        }
        components.sort(Comparator.comparingInt(component -> component.vertices.length));
        return components;
    }

    /** Returns the maximum distance from vertex 0 within its component. */
    public int computeEccentricity() {
        int[] indices = new int[size()];
        int[] reached = findConnectedSets(0, indices).get(0);
        int depth = 0;
        for (int vertex = reached[reached.length - 1]; vertex != 0; depth++) {
            for (int neighbour : neighbours[vertex]) {
                vertex = indices[neighbour] < indices[vertex] ? neighbour : vertex;
            }
        }
        return depth;
    }

    /** Returns all vertices in breadth-first order, starting at {@code first}. */
    public int[] computeBreadthFirstOrder(int first) {
        return findConnectedSets(first, new int[size()]).stream()
                .flatMapToInt(Arrays::stream)
                .toArray();
    }

    /** Returns the induced subgraph in which {@code vertices[i]} becomes vertex i. */
    public ConflictGraph induceSubgraph(int[] vertices) {
        int[] indices = new int[size()];
        Arrays.fill(indices, -1);
        for (int i = 0; i < vertices.length; i++) {
            indices[vertices[i]] = i;
        }
        return induceSubgraph(vertices, indices);
    }

    /** Returns a maximal co-k-plex, built in descending order of weight divided by closed neighbourhood size. */
    public long[] buildGreedySet(int k) {
        long[] set = Bits.empty(size());
        int[] memberNeighbours = new int[size()];
        for (int vertex : GreedyCliques.sortVerticesDescending(
                size(), element -> weights[element] / (neighbours[element].length + 1.0))) {
            Deadline.checkExpired();
            boolean feasible = memberNeighbours[vertex] < k;
            for (int i = 0; feasible && i < neighbours[vertex].length; i++) {
                int other = neighbours[vertex][i];
                feasible = memberNeighbours[other] < k - 1 || !Bits.contains(set, other);
            }
            if (feasible) {
                Bits.add(set, vertex);
                for (int other : neighbours[vertex]) {
                    memberNeighbours[other]++;
                }
            }
        }
        return set;
    }

    /** Extends the independent set {@code set} in place until it is maximal. */
    public void extendToMaximalSet(long[] set) {
        for (int vertex = 0; vertex < size(); vertex++) {
            if (!Bits.contains(set, vertex) && canAddVertex(set, vertex)) {
                Bits.add(set, vertex);
            }
        }
    }

    /** Extends the independent set {@code set} in place until it is maximal, and offers it to {@code context}. */
    public void offerMaximalSet(long[] set, SearchContext context) {
        extendToMaximalSet(set);
        context.offer(set, sumWeights(set));
    }

    public int countNeighboursIn(long[] set, int vertex) {
        int count = 0;
        for (int neighbour : neighbours[vertex]) {
            count += Bits.contains(set, neighbour) ? 1 : 0;
        }
        return count;
    }

    private boolean canAddVertex(long[] set, int vertex) {
        for (int neighbour : neighbours[vertex]) {
            if (Bits.contains(set, neighbour)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Returns each component in breadth-first order from {@code first}, and writes each vertex's index in its component
     * to {@code indices}.
     */
    private List<int[]> findConnectedSets(int first, int[] indices) {
        List<int[]> sets = new ArrayList<>();
        int[] queue = new int[size()];
        Arrays.fill(indices, -1);
        for (int i = 0; i < size(); i++) {
            int start = (first + i) % size();
            if (indices[start] < 0) {
                sets.add(Arrays.copyOf(queue, traverseComponent(start, queue, indices)));
            }
        }
        return sets;
    }

    private int traverseComponent(int start, int[] queue, int[] indices) {
        int count = 0;
        indices[start] = 0;
        queue[count++] = start;
        for (int next = 0; next < count; next++) {
            Deadline.checkExpired();
            for (int neighbour : neighbours[queue[next]]) {
                if (indices[neighbour] < 0) {
                    indices[neighbour] = count;
                    queue[count++] = neighbour;
                }
            }
        }
        return count;
    }

    private ConflictGraph induceSubgraph(int[] vertices, int[] indices) {
        int[][] subgraphNeighbours = new int[vertices.length][];
        long[] subgraphWeights = new long[vertices.length];
        for (int i = 0; i < vertices.length; i++) {
            Deadline.checkExpired();
            int[] list = new int[neighbours[vertices[i]].length];
            int count = 0;
            for (int neighbour : neighbours[vertices[i]]) {
                if (indices[neighbour] >= 0) {
                    list[count++] = indices[neighbour];
                }
            }
            subgraphNeighbours[i] = count == list.length ? list : Arrays.copyOf(list, count);
            subgraphWeights[i] = weights[vertices[i]];
        }
        return new ConflictGraph(subgraphNeighbours, subgraphWeights);
    }
}
