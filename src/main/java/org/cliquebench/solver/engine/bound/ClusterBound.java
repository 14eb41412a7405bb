package org.cliquebench.solver.engine.bound;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.IntList;
import org.cliquebench.solver.engine.structure.ConflictGraph;
import org.cliquebench.solver.engine.structure.StampedVertexSet;
import org.cliquebench.util.Deadline;

/**
 * A bound for conflict graphs that consist of clusters with few edges between them. The sum of the optima over any
 * partition is an upper bound, which is tight if the partition matches the clusters. They are detected by the local
 * moving phase of the Louvain method, without aggregation (Blondel, Guillaume, Lambiotte and Lefebvre, "Fast unfolding
 * of communities in large networks", 2008). Computing the edge weights costs the sum of the squared degrees, and each
 * sweep is linear in the edges.
 */
public final class ClusterBound {
    private static final int MAX_SWEEPS = 20;
    private static final int MAX_ATTEMPTS = 4;

    private final ConflictGraph conflicts;

    /**
     * For each adjacency entry, 1 plus the number of common neighbours of its endpoints. {@link #degrees} holds their
     * sum per vertex.
     */
    private final int[][] edgeWeights;

    private final long[] degrees;
    private final long totalDegree;

    private ClusterBound(ConflictGraph conflicts) {
        this.conflicts = conflicts;
        edgeWeights = new int[conflicts.size()][];
        degrees = new long[conflicts.size()];
        StampedVertexSet neighbourMarks = new StampedVertexSet();
        long sum = 0;
        for (int vertex = 0; vertex < edgeWeights.length; vertex++) {
            int[] neighbours = conflicts.neighbours[vertex];
            neighbourMarks.clear(conflicts.size());
            neighbourMarks.addAll(neighbours, neighbours.length);
            edgeWeights[vertex] = new int[neighbours.length];
            for (int i = 0; i < neighbours.length; i++) {
                int[] others = conflicts.neighbours[neighbours[i]];
                edgeWeights[vertex][i] = 1 + neighbourMarks.countContainedVertices(others, others.length);
                degrees[vertex] += edgeWeights[vertex][i];
            }
            sum += degrees[vertex];
        }
        totalDegree = sum;
    }

    /**
     * Returns the minimum sum of {@code clusterBound} over up to {@link #MAX_ATTEMPTS} partitions, or
     * {@code Long.MAX_VALUE} if {@code conflicts} has no community structure.
     */
    public static long computeBound(
            ConflictGraph conflicts, long lowerBound, ToLongFunction<ConflictGraph> clusterBound) {
        long bound = Long.MAX_VALUE;
        ClusterBound clusters = new ClusterBound(conflicts);
        Rng random = new Rng(1);
        for (int i = 0; i < MAX_ATTEMPTS && bound > lowerBound; i++) {
            int[] labels = clusters.detectCommunities(random);
            if (!clusters.hasInternalWeightMajority(labels)) {
                break;
            }
            bound = Math.min(bound, clusters.sumClusterBounds(labels, clusterBound));
        }
        return bound;
    }

    private int[] detectCommunities(Rng random) {
        int[] labels = IntStream.range(0, edgeWeights.length).toArray();
        int[] order = labels.clone();
        random.shuffle(order);
        long[] communityDegrees = degrees.clone();
        long[] weightByLabel = new long[labels.length];
        boolean moved = true;
        for (int sweep = 0; moved && sweep < MAX_SWEEPS; sweep++) {
            Deadline.checkExpired();
            moved = false;
            for (int vertex : order) {
                communityDegrees[labels[vertex]] -= degrees[vertex];
                int chosen = findBestCommunity(vertex, labels, communityDegrees, weightByLabel);
                communityDegrees[chosen] += degrees[vertex];
                moved |= chosen != labels[vertex];
                labels[vertex] = chosen;
            }
        }
        return labels;
    }

    /** Returns the community with the maximum modularity gain for {@code vertex}. */
    private int findBestCommunity(int vertex, int[] labels, long[] communityDegrees, long[] weightByLabel) {
        int[] neighbours = conflicts.neighbours[vertex];
        for (int i = 0; i < neighbours.length; i++) {
            weightByLabel[labels[neighbours[i]]] += edgeWeights[vertex][i];
        }
        int best = labels[vertex];
        long bestGain = weightByLabel[best] * totalDegree - degrees[vertex] * communityDegrees[best];
        for (int neighbour : neighbours) {
            long gain = weightByLabel[labels[neighbour]] * totalDegree
                    - degrees[vertex] * communityDegrees[labels[neighbour]];
            if (gain > bestGain) {
                best = labels[neighbour];
                bestGain = gain;
            }
        }
        for (int neighbour : neighbours) {
            weightByLabel[labels[neighbour]] = 0;
        }
        return best;
    }

    private boolean hasInternalWeightMajority(int[] labels) {
        long inside = 0;
        for (int vertex = 0; vertex < edgeWeights.length; vertex++) {
            for (int i = 0; i < edgeWeights[vertex].length; i++) {
                inside += labels[conflicts.neighbours[vertex][i]] == labels[vertex] ? edgeWeights[vertex][i] : 0;
            }
        }
        return 2 * inside > totalDegree;
    }

    private long sumClusterBounds(int[] labels, ToLongFunction<ConflictGraph> clusterBound) {
        Map<Integer, IntList> clusters = new TreeMap<>();
        for (int vertex = 0; vertex < labels.length; vertex++) {
            clusters.computeIfAbsent(labels[vertex], _ -> new IntList()).add(vertex);
        }
        long sum = 0;
        for (IntList cluster : clusters.values()) {
            sum += clusterBound.applyAsLong(conflicts.induceSubgraph(cluster.toArray()));
        }
        return sum;
    }
}
