package org.cliquebench.solver.hgamc;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.BitMatrix;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.util.Deadline;

/**
 * Clique extraction (Figure 4 of the paper): deletes a random vertex "with smallest and second smallest degree" until a
 * clique remains. The paper does not specify which degrees, when they are recomputed, or whether that means two
 * vertices or two degree values, so {@code wholeGraphDegrees}, {@code updateDegrees} and {@code degreeClasses} select
 * the interpretation. On a tie, the highest vertex index ranks lowest, as in the algorithm of Bui and Eppley that the
 * paper modifies.
 */
final class CliqueExtractor {

    private final BitMatrix matrix;
    private final HgamcParameters parameters;
    private final Rng random;
    private final BooleanSupplier isStopped;
    private final MemberNonNeighbourCounts nonNeighbourCounts;
    private final long[] minDegreeVertices;
    private final long[] buffer;
    private final int[] members;

    /** The sort key of each member with fixed degrees: ascending degree, then descending vertex index. */
    private final long[] keys;

    CliqueExtractor(Graph graph, HgamcParameters parameters, Rng random, BooleanSupplier isStopped) {
        this.matrix = graph.matrix();
        this.parameters = parameters;
        this.random = random;
        this.isStopped = isStopped;
        this.nonNeighbourCounts = new MemberNonNeighbourCounts(graph);
        this.minDegreeVertices = Bits.empty(graph.vertexCount());
        this.buffer = Bits.empty(graph.vertexCount());
        this.members = new int[graph.vertexCount()];
        this.keys = new long[graph.vertexCount()];
    }

    /** Reduces {@code genes} to a clique in place. */
    void extractClique(long[] genes) {
        if (parameters.updateDegrees() && !parameters.wholeGraphDegrees()) {
            deleteVerticesByCurrentDegree(genes);
        } else {
            retainCliqueSuffix(genes, computeDeletionOrder(genes));
        }
    }

    private void deleteVerticesByCurrentDegree(long[] genes) {
        nonNeighbourCounts.initialiseCounts(genes);
        while (!nonNeighbourCounts.isClique()) {
            if (isStopped.getAsBoolean()) {
                Arrays.fill(genes, 0);
                return;
            }
            Bits.copy(genes, minDegreeVertices);
            nonNeighbourCounts.retainMaxNonNeighbours(minDegreeVertices);
            nonNeighbourCounts.removeMember(
                    genes,
                    parameters.degreeClasses()
                            ? sampleVertexFromTwoLowestDegrees(genes)
                            : sampleOneOfTwoLowestVertices(genes));
        }
    }

    private int sampleVertexFromTwoLowestDegrees(long[] genes) {
        Bits.copy(genes, buffer);
        Bits.removeAll(buffer, minDegreeVertices);
        nonNeighbourCounts.retainMaxNonNeighbours(buffer);
        for (int i = 0; i < buffer.length; i++) {
            buffer[i] |= minDegreeVertices[i];
        }
        return Bits.pick(buffer, random);
    }

    private int sampleOneOfTwoLowestVertices(long[] genes) {
        int first = Bits.last(minDegreeVertices);
        if (random.nextInt(2) == 0) {
            return first;
        }
        Bits.remove(minDegreeVertices, first);
        if (Bits.last(minDegreeVertices) < 0) {
            Bits.copy(genes, minDegreeVertices);
            Bits.remove(minDegreeVertices, first);
            nonNeighbourCounts.retainMaxNonNeighbours(minDegreeVertices);
        }
        return Bits.last(minDegreeVertices);
    }

    /**
     * Writes the deletion order of {@code genes} to {@link #members}, and returns its length. With fixed degrees, that
     * order is independent of when deletion stops.
     */
    private int computeDeletionOrder(long[] genes) {
        int count = Bits.list(genes, members);
        for (int i = 0; i < count; i++) {
            Deadline.checkExpired();
            long degree = parameters.wholeGraphDegrees()
                    ? matrix.degree(members[i])
                    : matrix.countNeighbours(genes, members[i]);
            keys[i] = degree << Integer.SIZE | (Integer.MAX_VALUE - members[i]);
        }
        Arrays.sort(keys, 0, count);
        // The lowest degree class is keys[next, second), and the second lowest is keys[second, end).
        int second = 0;
        int end = 0;
        for (int next = 0; next < count; next++) {
            if (second == next) {
                second = end > next ? end : findClassEnd(next, count);
                end = second;
            }
            end = end == second ? findClassEnd(second, count) : end;
            int drawn = next + random.nextInt(end - next);
            members[next] = decodeVertex(keys[drawn]);
            if (drawn >= second) {
                keys[drawn] = keys[second];
                keys[second++] = keys[next];
            } else {
                keys[drawn] = keys[next];
            }
        }
        return count;
    }

    private int findClassEnd(int start, int count) {
        int end = Math.min(count, start + 1);
        while (parameters.degreeClasses() && end < count && decodeDegree(keys[end]) == decodeDegree(keys[start])) {
            end++;
        }
        return end;
    }

    /** Sets {@code genes} to the longest suffix of the first {@code count} {@link #members} that is a clique. */
    private void retainCliqueSuffix(long[] genes, int count) {
        Bits.copy(genes, buffer);
        Arrays.fill(genes, 0);
        for (int i = count - 1; i >= 0 && Bits.contains(buffer, members[i]); i--) {
            Bits.add(genes, members[i]);
            matrix.retainNeighbours(buffer, members[i]);
        }
    }

    private static long decodeDegree(long key) {
        return key >> Integer.SIZE;
    }

    private static int decodeVertex(long key) {
        return Integer.MAX_VALUE - (int) key;
    }
}
