package org.cliquebench.solver.engine.structure;

import java.util.Arrays;
import org.cliquebench.graph.Bits;

/**
 * For every vertex, the number of its non-neighbours in a clique. The counts are bit-sliced like
 * {@link org.cliquebench.solver.support.BitSlicedCounter}, but tuned for the inner loop of local search: a swap is one
 * update, the low slices change in loops that the JIT compiler can vectorise, and the high ones change only where a
 * count crosses a multiple of 32. An update costs two or three passes over a row.
 *
 * <p>The incubating Vector API is not used: it takes 0.3 s longer to warm up, and Java warns whenever it is enabled.
 */
public final class NonNeighbourCounts {
    private static final int LOW_SLICES = 5;
    /** The maximum count that {@link #getCount} can return. */
    public static final int MAX_COUNT = (1 << LOW_SLICES) - 1;

    /** The vertices whose count is odd. */
    public final long[] ones;

    /** The vertices whose count is 2 or more. */
    public final long[] twoOrMore;

    /** The vertices whose count exceeds {@link #MAX_COUNT}. */
    private final long[] overflowed;

    private final long[] twos;
    private final long[] fours;
    private final long[] eights;
    private final long[] sixteens;
    private final long[] carries;

    /** For each word, its high slices. */
    private final long[][] high;

    public NonNeighbourCounts(int vertexCount) {
        ones = Bits.empty(vertexCount);
        twos = ones.clone();
        fours = ones.clone();
        eights = ones.clone();
        sixteens = ones.clone();
        twoOrMore = ones.clone();
        overflowed = ones.clone();
        carries = ones.clone();
        high = new long[ones.length][Integer.SIZE - Integer.numberOfLeadingZeros(vertexCount >> LOW_SLICES)];
    }

    /** Requires that the count of {@code vertex} is at most {@link #MAX_COUNT}. */
    public int getCount(int vertex) {
        int i = vertex >>> 6;
        return (int) ((ones[i] >>> vertex & 1)
                | (twos[i] >>> vertex & 1) << 1
                | (fours[i] >>> vertex & 1) << 2
                | (eights[i] >>> vertex & 1) << 3
                | (sixteens[i] >>> vertex & 1) << 4);
    }

    /**
     * Writes to {@code result} the vertices whose count is at most {@code maxCount}, which must be below 32. Padding
     * bits are undefined.
     */
    public void collectVerticesWithinLimit(int maxCount, long[] result) {
        // A count exceeds maxCount if adding the complement of maxCount carries out of the low slices.
        long one = (maxCount & 1) - 1L;
        long two = (maxCount >> 1 & 1) - 1L;
        long four = (maxCount >> 2 & 1) - 1L;
        long eight = (maxCount >> 3 & 1) - 1L;
        long sixteen = (maxCount >> 4 & 1) - 1L;
        for (int i = 0; i < result.length; i++) {
            long carry = computeCarry(fours[i], four, computeCarry(twos[i], two, ones[i] & one));
            result[i] = ~(computeCarry(sixteens[i], sixteen, computeCarry(eights[i], eight, carry)) | overflowed[i]);
        }
    }

    private static long computeCarry(long first, long second, long third) {
        return (first & second) | (third & (first | second));
    }

    public void clear() {
        for (int i = 0; i < overflowed.length; i++) {
            if (overflowed[i] != 0) {
                Arrays.fill(high[i], 0);
            }
        }
        for (long[] slice : new long[][] {ones, twos, fours, eights, sixteens, overflowed}) {
            Arrays.fill(slice, 0);
        }
    }

    /**
     * A count decreases where only {@code addedRow} has a 1, and increases where only {@code removedRow} has a 1. A
     * carry propagates past a bit that was 1, and a borrow past a bit that was 0, so {@code carry & (bit ^ down)}
     * computes both.
     *
     * @param memberCount the clique size after the swap
     */
    public void applySwap(long[] addedRow, long[] removedRow, int memberCount) {
        propagateCarryThroughOnesAndTwos(addedRow, removedRow);
        propagateCarryThroughFoursAndEights(addedRow);
        // No count exceeds memberCount, which was at most one greater before the swap.
        if (memberCount + 1 >= 16) {
            propagateCarryThroughSixteens(addedRow);
        }
        if (memberCount + 1 >= 1 << LOW_SLICES) {
            for (int i = 0; i < overflowed.length; i++) {
                if (carries[i] != 0) {
                    propagateCarryThroughHighSlices(i, addedRow[i]);
                }
                twoOrMore[i] |= overflowed[i];
            }
        }
    }

    private void propagateCarryThroughOnesAndTwos(long[] addedRow, long[] removedRow) {
        for (int i = 0; i < ones.length; i++) {
            long down = addedRow[i];
            long carry = down ^ removedRow[i];
            long one = ones[i];
            long two = twos[i];
            ones[i] = one ^ carry;
            carry &= one ^ down;
            twos[i] = two ^ carry;
            carries[i] = carry & (two ^ down);
        }
    }

    private void propagateCarryThroughFoursAndEights(long[] addedRow) {
        for (int i = 0; i < fours.length; i++) {
            long down = addedRow[i];
            long carry = carries[i];
            long four = fours[i];
            long eight = eights[i];
            long newFour = four ^ carry;
            fours[i] = newFour;
            carry &= four ^ down;
            long newEight = eight ^ carry;
            eights[i] = newEight;
            carries[i] = carry & (eight ^ down);
            twoOrMore[i] = twos[i] | newFour | newEight;
        }
    }

    private void propagateCarryThroughSixteens(long[] addedRow) {
        for (int i = 0; i < sixteens.length; i++) {
            long carry = carries[i];
            long sixteen = sixteens[i];
            sixteens[i] = sixteen ^ carry;
            carries[i] = carry & (sixteen ^ addedRow[i]);
            twoOrMore[i] |= sixteen ^ carry;
        }
    }

    private void propagateCarryThroughHighSlices(int index, long down) {
        long[] slices = high[index];
        long carry = carries[index];
        long any = 0;
        for (int bit = 0; bit < slices.length; bit++) {
            long before = slices[bit];
            slices[bit] = before ^ carry;
            any |= before ^ carry;
            carry &= before ^ down;
        }
        overflowed[index] = any;
    }
}
