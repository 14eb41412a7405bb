package org.cliquebench.graph;

import java.util.Arrays;
import org.cliquebench.base.Rng;

/**
 * Operations on vertex sets stored as {@code long} arrays. Only {@code empty}, {@code full} and {@code members}
 * allocate.
 */
public final class Bits {
    private Bits() {}

    public static long[] empty(int size) {
        return new long[(size + 63) >>> 6];
    }

    public static long[] full(int size) {
        long[] set = empty(size);
        Arrays.fill(set, -1L);
        clearUnusedBits(set, size);
        return set;
    }

    public static boolean contains(long[] set, int vertex) {
        return (set[vertex >>> 6] & (1L << vertex)) != 0;
    }

    public static void add(long[] set, int vertex) {
        set[vertex >>> 6] |= 1L << vertex;
    }

    public static void remove(long[] set, int vertex) {
        set[vertex >>> 6] &= ~(1L << vertex);
    }

    public static void copy(long[] from, long[] to) {
        System.arraycopy(from, 0, to, 0, to.length);
    }

    public static int count(long[] set) {
        int count = 0;
        for (long word : set) {
            count += Long.bitCount(word);
        }
        return count;
    }

    /** Counts the members of both {@code first} and {@code second}. {@code second} may be the longer array. */
    public static int countCommon(long[] first, long[] second) {
        int count = 0;
        for (int i = 0; i < first.length; i++) {
            count += Long.bitCount(first[i] & second[i]);
        }
        return count;
    }

    /** Returns the Hamming distance: the number of vertices in exactly one of {@code first} and {@code second}. */
    public static int distance(long[] first, long[] second) {
        int distance = 0;
        for (int i = 0; i < first.length; i++) {
            distance += Long.bitCount(first[i] ^ second[i]);
        }
        return distance;
    }

    /** Returns the smallest member of {@code set} that is not less than {@code from}, or -1. */
    public static int next(long[] set, int from) {
        long mask = -1L << from;
        for (int i = from >>> 6; i < set.length; i++, mask = -1L) {
            long word = set[i] & mask;
            if (word != 0) {
                return (i << 6) + Long.numberOfTrailingZeros(word);
            }
        }
        return -1;
    }

    /** Returns the largest member of {@code set}, or -1 if it is empty. */
    public static int last(long[] set) {
        for (int i = set.length - 1; i >= 0; i--) {
            if (set[i] != 0) {
                return (i << 6) + Long.SIZE - 1 - Long.numberOfLeadingZeros(set[i]);
            }
        }
        return -1;
    }

    /** Returns a uniformly random member of {@code set}, or -1 if it is empty. */
    public static int pick(long[] set, Rng random) {
        int count = count(set);
        int skip = count <= 1 ? 0 : random.nextInt(count);
        for (int i = 0; i < set.length; i++) {
            long word = set[i];
            if (skip < Long.bitCount(word)) {
                for (; skip > 0; skip--) {
                    word &= word - 1;
                }
                return (i << 6) + Long.numberOfTrailingZeros(word);
            }
            skip -= Long.bitCount(word);
        }
        return -1;
    }

    public static void retainAll(long[] set, long[] others) {
        for (int i = 0; i < set.length; i++) {
            set[i] &= others[i];
        }
    }

    public static void removeAll(long[] set, long[] others) {
        for (int i = 0; i < set.length; i++) {
            set[i] &= ~others[i];
        }
    }

    /** Writes the members of {@code set} to {@code into} in ascending order, and returns their count. */
    public static int list(long[] set, int[] into) {
        int count = 0;
        for (int i = 0; i < set.length; i++) {
            for (long word = set[i]; word != 0; word &= word - 1) {
                into[count++] = (i << 6) + Long.numberOfTrailingZeros(word);
            }
        }
        return count;
    }

    public static int[] members(long[] set) {
        int[] members = new int[count(set)];
        list(set, members);
        return members;
    }

    /** Flips each of the first {@code size} bits of {@code set} with {@code probability}. */
    public static void flipRandomly(long[] set, int size, double probability, Rng random) {
        for (int i = 0; i < set.length; i++) {
            set[i] ^= random.nextBits(probability);
        }
        clearUnusedBits(set, size);
    }

    static void clearUnusedBits(long[] set, int size) {
        if (size % 64 != 0) {
            set[set.length - 1] &= (1L << size) - 1;
        }
    }
}
