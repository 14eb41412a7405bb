package org.cliquebench.base;

/**
 * SplitMix64 (Steele, Lea and Flood, 2014). The JDK does not guarantee that its generators' bounded draws stay the same
 * between releases, and a run must replay on all of them. Not thread-safe.
 */
public final class Rng {
    private long state;

    public Rng(long seed) {
        state = seed;
    }

    public long nextLong() {
        state += 0x9e3779b97f4a7c15L;
        long mixed = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        return mixed ^ (mixed >>> 31);
    }

    /** Returns a uniform value in [0, {@code bound}), with a bias below {@code bound / 2^63}. */
    public long nextLong(long bound) {
        return Math.multiplyHigh(nextLong() >>> 1, bound << 1);
    }

    public int nextInt(int bound) {
        return (int) nextLong(bound);
    }

    /** Returns a uniform value in [0, 1). */
    public double nextDouble() {
        return (nextLong() >>> 11) * 0x1p-53;
    }

    public boolean chance(double probability) {
        return nextDouble() < probability;
    }

    /** Returns 64 independent bits, each set with {@code probability}, from about 8 calls of {@link #nextLong()}. */
    public long nextBits(double probability) {
        if (probability >= 1) {
            return -1L;
        }
        // Compares 64 uniform numbers with probability in parallel, one binary digit at a time.
        long digits = (long) (probability * 0x1p63) << 1;
        long undecided = -1L;
        long below = 0;
        for (; undecided != 0 && digits != 0; digits <<= 1) {
            long differing = undecided & nextLong();
            below |= differing & (digits >> 63);
            undecided &= ~differing;
        }
        return below;
    }

    public void shuffle(int[] values) {
        for (int last = values.length - 1; last > 0; last--) {
            int other = nextInt(last + 1);
            int value = values[last];
            values[last] = values[other];
            values[other] = value;
        }
    }
}
