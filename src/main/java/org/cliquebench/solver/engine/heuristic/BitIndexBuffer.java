package org.cliquebench.solver.engine.heuristic;

import org.cliquebench.graph.Bits;

/** Lists the members of a long, sparse bit set with few branches, since a loop over the bits would be mispredicted. */
final class BitIndexBuffer {
    private static final int UNROLL_FACTOR = 4;

    /** The output of {@link #listDifference}, in ascending order. */
    final int[] vertices;

    private final long[] foundWords;
    private final int[] foundIndices;

    BitIndexBuffer(int vertexCount) {
        vertices = new int[vertexCount + UNROLL_FACTOR];
        foundWords = Bits.empty(vertexCount);
        foundIndices = new int[foundWords.length];
    }

    /** Lists {@code set} minus {@code except} and {@code alsoExcept}, and returns the vertex count. */
    int listDifference(long[] set, long[] except, long[] alsoExcept) {
        long[] found = foundWords;
        int count = 0;
        for (int i = 0; i < found.length; i++) {
            long word = set[i] & ~(except[i] | alsoExcept[i]);
            found[count] = word;
            foundIndices[count] = i;
            // count advances unless word is 0, the only value for which word | -word has no sign bit.
            count += (int) ((word | -word) >>> 63);
        }
        return decodeWords(count);
    }

    /**
     * Writes {@link #UNROLL_FACTOR} entries of {@code vertices} per iteration. Entries beyond a word's population count
     * are overwritten or ignored.
     */
    private int decodeWords(int found) {
        int[] list = vertices;
        int count = 0;
        for (int i = 0; i < found; i++) {
            long word = foundWords[i];
            int first = foundIndices[i] << 6;
            int offset = count;
            count += Long.bitCount(word);
            do {
                list[offset] = first + Long.numberOfTrailingZeros(word);
                word &= word - 1;
                list[offset + 1] = first + Long.numberOfTrailingZeros(word);
                word &= word - 1;
                list[offset + 2] = first + Long.numberOfTrailingZeros(word);
                word &= word - 1;
                list[offset + 3] = first + Long.numberOfTrailingZeros(word);
                word &= word - 1;
                offset += UNROLL_FACTOR;
            } while (word != 0);
        }
        return count;
    }
}
