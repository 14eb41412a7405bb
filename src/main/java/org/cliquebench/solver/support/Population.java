package org.cliquebench.solver.support;

import java.util.Arrays;
import org.cliquebench.graph.Bits;

/** A fixed number of chromosomes with their fitness. Their storage is reused from one generation to the next. */
public final class Population {
    public final long[][] genes;
    public final long[] fitness;

    private final int[] ranking;
    private final int[] merged;

    public Population(int size, int vertexCount) {
        genes = new long[size][];
        Arrays.setAll(genes, index -> Bits.empty(vertexCount));
        fitness = new long[size];
        ranking = new int[size];
        merged = new int[size];
    }

    public int size() {
        return fitness.length;
    }

    public void copyMember(int index, Population source, int sourceIndex) {
        Bits.copy(source.genes[sourceIndex], genes[index]);
        fitness[index] = source.fitness[sourceIndex];
    }

    /** Returns the first index with the minimum fitness. */
    public int findWorstIndex() {
        int worst = 0;
        for (int index = 1; index < size(); index++) {
            worst = fitness[index] < fitness[worst] ? index : worst;
        }
        return worst;
    }

    /** Returns the indices, stably sorted by descending {@link #fitness}. The next call overwrites the array. */
    public int[] rankMembersByFitness() {
        Arrays.setAll(ranking, index -> index);
        // A custom merge sort, since the JDK sorts indices by a key only when they are boxed.
        for (int width = 1; width < size(); width *= 2) {
            for (int start = 0; start < size(); start += 2 * width) {
                mergeRuns(start, Math.min(start + width, size()), Math.min(start + 2 * width, size()));
            }
            System.arraycopy(merged, 0, ranking, 0, size());
        }
        return ranking;
    }

    private void mergeRuns(int start, int middle, int end) {
        int left = start;
        int right = middle;
        for (int i = start; i < end; i++) {
            boolean takeLeft = right == end || (left < middle && fitness[ranking[left]] >= fitness[ranking[right]]);
            merged[i] = takeLeft ? ranking[left++] : ranking[right++];
        }
    }
}
