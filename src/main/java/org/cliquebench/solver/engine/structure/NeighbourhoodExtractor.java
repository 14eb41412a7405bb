package org.cliquebench.solver.engine.structure;

import java.util.Arrays;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.graph.IntList;
import org.cliquebench.graph.Weights;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.util.Deadline;

/**
 * Finds the candidates for an improving solution with a given first vertex in degeneracy order: its later neighbours
 * and, for a k-plex, their neighbours, pruned by weight and by common neighbours. For degeneracy d, the first hop takes
 * O(d²) time. The second hop scans a hub's list only if it can contain a candidate. It is not thread-safe.
 *
 * <p>Chang, "Efficient Maximum Clique Computation over Large Sparse Graphs", 2019.
 */
public final class NeighbourhoodExtractor {
    private final DegeneracyOrdering ordering;
    private final int k;
    private final int[] heaviestFirst;

    /**
     * Indexed by rank: the 1-based index in the current vertex list, or 0; and the number of common neighbours with the
     * first vertex.
     */
    private final int[] indices;

    private final int[] commonCounts;
    private final IntList ranks = new IntList();
    private final Deadline.WorkCounter workCounter = new Deadline.WorkCounter();

    /** The maximum degree in the subgraph of the later neighbours. */
    private int maxCommon;

    public NeighbourhoodExtractor(DegeneracyOrdering ordering, int k) {
        this.heaviestFirst = k > 1 ? ordering.sortRanksByWeightDescending() : new int[0];
        this.ordering = ordering;
        this.k = k;
        this.indices = new int[ordering.size()];
        this.commonCounts = new int[ordering.size()];
    }

    /**
     * Returns the candidate ranks for a solution heavier than {@code best}, with {@code first} last, or an empty array.
     */
    public int[] findCandidates(int first, long best) {
        ranks.truncate(0);
        for (int i = ordering.laterStarts[first]; i < ordering.starts[first + 1]; i++) {
            ranks.add(ordering.neighbours[i]);
        }
        long gap = best - ordering.weights[first];
        long[] nonNeighbourWeights = findTopNonNeighbourWeights(first);
        long minSize = 1L + countWeightsToExceedGap(gap, sortWeights(nonNeighbourWeights));
        // Two adjacent members have at least minCommon common neighbours in the solution; non-adjacent members have 2
        // more.
        long minCommon = minSize - 2L * k;
        if (ranks.size() + nonNeighbourWeights.length + 1 < minSize
                || !pruneByCommonNeighbours(minCommon, minSize - k)) {
            return new int[0];
        }
        if (k > 1) {
            addSecondHop(
                    first,
                    Math.max(1, minCommon + 2),
                    gap - Arrays.stream(nonNeighbourWeights).limit(k - 2L).sum());
        }
        ranks.add(first);
        return ranks.size() < minSize ? new int[0] : ranks.toArray();
    }

    public Problem buildSubproblem(int[] selected) {
        GraphBuilder builder = new GraphBuilder(selected.length);
        for (int index = 0; index < selected.length; index++) {
            indices[selected[index]] = index + 1;
        }
        for (int index = 0; index < selected.length; index++) {
            addLaterEdges(builder, selected[index]);
        }
        for (int rank : selected) {
            indices[rank] = 0;
        }
        Weights weights = Weights.of(selected.length, index -> ordering.weights[selected[index]]);
        return new Problem(ProblemKind.K_PLEX, k, builder.build().withWeights(weights));
    }

    /** Returns the k - 1 greatest weights among the non-neighbours of {@code first}, in descending order. */
    private long[] findTopNonNeighbourWeights(int first) {
        long[] nonNeighbourWeights = new long[Math.min(k - 1, ordering.size())];
        int count = 0;
        for (int i = 0; i < heaviestFirst.length && count < nonNeighbourWeights.length; i++) {
            if (heaviestFirst[i] != first && !ordering.isAdjacent(first, heaviestFirst[i])) {
                nonNeighbourWeights[count++] = ordering.weights[heaviestFirst[i]];
            }
        }
        return Arrays.copyOf(nonNeighbourWeights, count);
    }

    /** Returns the weights of {@link #ranks} and {@code extraWeights}, in ascending order. */
    private long[] sortWeights(long... extraWeights) {
        long[] weights = Arrays.copyOf(extraWeights, extraWeights.length + ranks.size());
        for (int i = 0; i < ranks.size(); i++) {
            weights[extraWeights.length + i] = ordering.weights[ranks.get(i)];
        }
        Arrays.sort(weights);
        return weights;
    }

    private static long sumLastValues(long[] values, long count) {
        return Arrays.stream(values, (int) Math.max(0, values.length - count), values.length)
                .sum();
    }

    /**
     * Returns the minimum number of elements of {@code ascending} whose sum exceeds {@code gap}, or
     * {@code Integer.MAX_VALUE}.
     */
    private static int countWeightsToExceedGap(long gap, long[] ascending) {
        int count = 0;
        for (long sum = 0; sum <= gap; sum += ascending[ascending.length - ++count]) {
            if (count == ascending.length) {
                return Integer.MAX_VALUE;
            }
        }
        return count;
    }

    private void addLaterEdges(GraphBuilder builder, int rank) {
        workCounter.addWork(ordering.starts[rank + 1] - ordering.laterStarts[rank]);
        for (int i = ordering.laterStarts[rank]; i < ordering.starts[rank + 1]; i++) {
            if (indices[ordering.neighbours[i]] > 0) {
                builder.addEdge(indices[rank] - 1, indices[ordering.neighbours[i]] - 1);
            }
        }
    }

    /**
     * Removes from {@code ranks} those with fewer than {@code minCommon} common neighbours, and returns whether
     * {@code minCount} remain. Stops after a pass that removes at most 1/16 of them.
     */
    private boolean pruneByCommonNeighbours(long minCommon, long minCount) {
        for (int before = Integer.MAX_VALUE; ranks.size() >= minCount && ranks.size() < before - before / 16; ) {
            before = ranks.size();
            runPruningPass(minCommon, before - minCount);
        }
        return ranks.size() >= minCount;
    }

    /**
     * {@code ranks} is sorted, so each entry of {@code commonCounts} is complete when it is tested. Stops after
     * {@code maxRemoved} removals.
     */
    private void runPruningPass(long minCommon, long maxRemoved) {
        int[] previousRanks = ranks.toArray();
        ranks.truncate(0);
        maxCommon = 0;
        for (int rank : previousRanks) {
            indices[rank] = 1;
        }
        for (int index = 0; index < previousRanks.length && index - ranks.size() <= maxRemoved; index++) {
            if (commonCounts[previousRanks[index]] + (previousRanks.length - 1 - index) >= minCommon
                    && countCommonNeighbours(previousRanks[index]) >= minCommon) {
                ranks.add(previousRanks[index]);
            }
        }
        for (int rank : previousRanks) {
            indices[rank] = 0;
            commonCounts[rank] = 0;
        }
    }

    private int countCommonNeighbours(int rank) {
        workCounter.addWork(ordering.starts[rank + 1] - ordering.laterStarts[rank]);
        int count = commonCounts[rank];
        for (int i = ordering.laterStarts[rank]; i < ordering.starts[rank + 1]; i++) {
            int other = ordering.neighbours[i];
            count += indices[other];
            commonCounts[other] += indices[other];
        }
        maxCommon = Math.max(maxCommon, count);
        return count;
    }

    /**
     * Adds to {@code ranks} the two-hop vertices whose weight, with that of the first hop, can exceed {@code gap}. Once
     * all such vertices are visited, binary search replaces the scan of a list that is at least
     * {@link SortedAdjacencyCache#READS_PER_LOOKUP} times as long as {@code visited}.
     */
    private void addSecondHop(int first, long minCommon, long gap) {
        long[] firstHopWeights = sortWeights();
        long weightThreshold = gap - sumLastValues(firstHopWeights, (long) maxCommon + k);
        long nonNeighbourWeight = sumLastValues(firstHopWeights, k - 2);
        // The longest adjacency lists come last.
        int[] firstHop = VertexOrder.sortByKey(ranks.toArray(), this::getDegree);
        IntList visited = new IntList();
        boolean allVisited = false;
        long unread = sumLastValues(firstHopWeights, firstHopWeights.length);
        for (int i = 0; i < firstHop.length; i++) {
            int rank = firstHop[i];
            int lookUps = getDegree(rank) / SortedAdjacencyCache.READS_PER_LOOKUP;
            // An unvisited vertex is adjacent only to the ranks not yet scanned, and has at most k - 2 further
            // non-neighbours.
            long unvisitedThreshold = Math.max(weightThreshold, Math.max(-1, gap - nonNeighbourWeight) - unread);
            allVisited = allVisited
                    || firstHop.length - i < minCommon
                    || visitHeavyVertices(lookUps, unvisitedThreshold, first, visited);
            unread -= ordering.weights[rank];
            if (allVisited && visited.size() <= lookUps) {
                workCounter.addWork(visited.size());
                for (int index = 0; index < visited.size(); index++) {
                    commonCounts[visited.get(index)] += ordering.isAdjacent(visited.get(index), rank) ? 1 : 0;
                }
            } else {
                visitNeighbours(rank, first, visited);
            }
        }
        for (int i = ordering.laterStarts[first]; i < ordering.starts[first + 1]; i++) {
            commonCounts[ordering.neighbours[i]] = 0;
        }
        for (int i = 0; i < visited.size(); i++) {
            int rank = visited.get(i);
            if (commonCounts[rank] >= minCommon && ordering.weights[rank] > weightThreshold) {
                ranks.add(rank);
            }
            commonCounts[rank] = 0;
            indices[rank] = 0;
        }
    }

    /** Returns false, with no effect, if more than {@code maxCount} vertices exceed {@code weightThreshold}. */
    private boolean visitHeavyVertices(int maxCount, long weightThreshold, int first, IntList visited) {
        if (ordering.weights[heaviestFirst[maxCount]] > weightThreshold) {
            return false;
        }
        for (int i = 0; ordering.weights[heaviestFirst[i]] > weightThreshold; i++) {
            if (heaviestFirst[i] > first) {
                visitVertex(heaviestFirst[i], visited);
            }
        }
        return true;
    }

    private void visitNeighbours(int rank, int first, IntList visited) {
        workCounter.addWork(getDegree(rank));
        for (int i = ordering.starts[rank + 1] - 1; i >= ordering.starts[rank] && ordering.neighbours[i] > first; i--) {
            commonCounts[ordering.neighbours[i]]++;
            visitVertex(ordering.neighbours[i], visited);
        }
    }

    private void visitVertex(int rank, IntList visited) {
        if (indices[rank] == 0) {
            visited.add(rank);
            indices[rank] = visited.size();
        }
    }

    private int getDegree(int rank) {
        return ordering.starts[rank + 1] - ordering.starts[rank];
    }
}
