package org.cliquebench.graph;

import java.util.Arrays;
import org.cliquebench.util.Deadline;

/** Extracts a principal submatrix of a symmetric bit matrix, by transposing blocks of 64 by 64 bits. */
public final class SubmatrixExtractor {
    private final long[] block = new long[Long.SIZE];
    private final long[] selected;
    private final int[] targetIndices;

    /** Allocates buffers for matrices of up to {@code size} rows. */
    public SubmatrixExtractor(int size) {
        selected = Bits.empty(size);
        targetIndices = new int[size];
    }

    /**
     * Copies row and column {@code vertices[i]} of {@code rows} to row and column i of {@code targetRows}. Words past
     * the last column are not modified.
     */
    public void copySubmatrix(long[][] rows, int[] vertices, long[][] targetRows) {
        int count = vertices.length;
        Arrays.fill(selected, 0);
        for (int i = 0; i < count; i++) {
            Bits.add(selected, vertices[i]);
            targetIndices[vertices[i]] = i;
        }
        for (int first = 0; first < count; first += Long.SIZE) {
            Deadline.checkExpired();
            for (int word = 0; word < selected.length; word++) {
                if (selected[word] != 0) {
                    gatherBlock(rows, vertices, first, Math.min(Long.SIZE, count - first), word);
                    transposeBlock(block);
                    scatterBlock(word, first >>> 6, targetRows);
                }
            }
        }
    }

    /** Estimates the nanoseconds needed to copy {@code count} vertices from rows of {@code words} words. */
    public static long estimateNanos(int count, int words) {
        return 200L * ((count + 63) >>> 6) * words + 5L * count;
    }

    private void gatherBlock(long[][] rows, int[] vertices, int first, int count, int word) {
        for (int i = 0; i < count; i++) {
            block[i] = rows[vertices[first + i]][word];
        }
        Arrays.fill(block, count, Long.SIZE, 0);
    }

    private void scatterBlock(int word, int column, long[][] targetRows) {
        for (long remaining = selected[word]; remaining != 0; remaining &= remaining - 1) {
            int bit = Long.numberOfTrailingZeros(remaining);
            targetRows[targetIndices[(word << 6) + bit]][column] = block[bit];
        }
    }

    /** Transposes the 64 by 64 bits of {@code rows} by swapping the off-diagonal quadrants at each block size. */
    private static void transposeBlock(long[] rows) {
        long mask = 0xffffffffL;
        for (int half = Long.SIZE / 2; half > 0; half >>= 1, mask ^= mask << half) {
            for (int upper = 0; upper < Long.SIZE; upper = (upper + half + 1) & ~half) {
                long differing = ((rows[upper] >>> half) ^ rows[upper + half]) & mask;
                rows[upper] ^= differing << half;
                rows[upper + half] ^= differing;
            }
        }
    }
}
