package org.cliquebench.solver.support;

import java.util.Arrays;
import org.cliquebench.graph.Bits;

/**
 * A count for each vertex, up to the number of vertices, in bit slices (a vertical counter): bit j of all the counts is
 * one bit set. Incrementing or decrementing the counts of a vertex set, or selecting by count, costs one pass over each
 * slice in use.
 */
public final class BitSlicedCounter {
    private final long[][] slices;
    /** The number of slices in use. All higher slices are empty. */
    private int width;

    public BitSlicedCounter(int vertexCount) {
        slices = new long[computeBitLength(vertexCount)][Bits.empty(vertexCount).length];
    }

    /** Declares {@code maxCount} as an upper bound on every count, which must hold until the next call. */
    public void setMaxCount(int maxCount) {
        width = computeBitLength(maxCount);
    }

    public void clear() {
        for (; width > 0; width--) {
            Arrays.fill(slices[width - 1], 0);
        }
    }

    int getCount(int vertex) {
        int count = 0;
        for (int bit = 0; bit < width; bit++) {
            count |= (int) (slices[bit][vertex >>> 6] >>> vertex & 1) << bit;
        }
        return count;
    }

    /** Sets the count of {@code vertex}, which must be 0 before the call, to {@code count}. */
    public void setCount(int vertex, int count) {
        for (int bit = 0; count >> bit != 0; bit++) {
            slices[bit][vertex >>> 6] |= (long) (count >> bit & 1) << vertex;
        }
    }

    public void resetCount(int vertex) {
        for (int bit = 0; bit < width; bit++) {
            Bits.remove(slices[bit], vertex);
        }
    }

    /** Adds {@code delta} (1 or -1) to the counts of {@code vertices} by ripple carry. Overwrites {@code vertices}. */
    public void addToCounts(long[] vertices, int delta) {
        // A carry propagates past a 1 bit, and a borrow past a 0 bit. The mask inverts the bit if delta is -1.
        long borrow = delta >> 31;
        for (int bit = 0; bit < width; bit++) {
            long[] slice = slices[bit];
            for (int i = 0; i < vertices.length; i++) {
                long before = slice[i];
                slice[i] = before ^ vertices[i];
                vertices[i] &= before ^ borrow;
            }
        }
    }

    /** Drops the empty high slices, and returns whether all counts are 0. */
    public boolean trimSlices() {
        while (width > 0 && Bits.next(slices[width - 1], 0) < 0) {
            width--;
        }
        return width == 0;
    }

    void retainVerticesUpToCount(int maxCount, long[] set) {
        int bits = maxCount >> width == 0 ? width : 0;
        for (int i = 0; i < set.length; i++) {
            // Compares from the lowest bit up: each higher bit keeps or overrides the "greater than" mask.
            long greater = 0;
            for (int bit = 0; bit < bits && set[i] != 0; bit++) {
                greater = (maxCount >> bit & 1) == 0 ? greater | slices[bit][i] : greater & slices[bit][i];
            }
            set[i] &= ~greater;
        }
    }

    /** Retains the vertices of {@code set} with the maximum count, and returns that count, one bit per slice. */
    public int retainMaxCountVertices(long[] set) {
        int largest = 0;
        for (int bit = width - 1; bit >= 0; bit--) {
            long[] slice = slices[bit];
            long any = 0;
            for (int i = 0; i < set.length && any == 0; i++) {
                any = set[i] & slice[i];
            }
            if (any != 0) {
                largest |= 1 << bit;
                Bits.retainAll(set, slice);
            }
        }
        return largest;
    }

    private static int computeBitLength(int count) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(count);
    }
}
