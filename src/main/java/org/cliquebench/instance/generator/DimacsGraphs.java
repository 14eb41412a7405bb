package org.cliquebench.instance.generator;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.BitMatrix;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;

/** The Hamming, Johnson, Keller and c-fat graphs, numbered as in the Second DIMACS Challenge. */
final class DimacsGraphs {
    private static final int LOW_BIT_OF_EACH_DIGIT = 0x55555555;

    private DimacsGraphs() {}

    static Graph generateHammingGraph(int length, int distance) {
        return GraphBuilder.fromPredicate(1 << length, (first, second) -> Integer.bitCount(first ^ second) >= distance);
    }

    static Graph generateJohnsonGraph(int length, int weight, int distance) {
        long[] words = enumerateWords(length, weight)
                .limit(BitMatrix.MAX_VERTICES + 1L)
                .toArray();
        if (words.length > BitMatrix.MAX_VERTICES) {
            throw new InputException("a generated graph may have at most " + BitMatrix.MAX_VERTICES + " vertices");
        }
        return GraphBuilder.fromPredicate(
                words.length, (first, second) -> Long.bitCount(words[first] ^ words[second]) >= distance);
    }

    /** The vertices are the neighbours of the zero vector. A vector has {@code dimension} digits of two bits each. */
    static Graph generateKellerGraph(int dimension) {
        int[] vectors = IntStream.range(0, 1 << (2 * dimension))
                .filter(vector -> isKellerAdjacent(0, vector))
                .toArray();
        return GraphBuilder.fromPredicate(
                vectors.length, (first, second) -> isKellerAdjacent(vectors[first], vectors[second]));
    }

    static Graph generateCFatGraph(int vertices, int c) {
        int parts = Math.max(1, (int) (vertices / (c * StrictMath.log(vertices))));
        return GraphBuilder.fromPredicate(vertices, (smaller, larger) -> {
            int gap = (larger - smaller) % parts;
            return gap <= 1 || gap == parts - 1;
        });
    }

    /** Returns the binary words of {@code length} bits with {@code weight} ones, in ascending order. */
    static LongStream enumerateWords(int length, int weight) {
        return LongStream.iterate((1L << weight) - 1, word -> word < 1L << length, word -> {
            long carried = word + Long.lowestOneBit(word);
            return carried | ((1L << (weight - Long.bitCount(carried))) - 1);
        });
    }

    /**
     * Returns whether {@code first} and {@code second} differ in at least two digits, and in one of them by exactly 2.
     * Two digits differ by 2 when only their high bits differ.
     */
    private static boolean isKellerAdjacent(int first, int second) {
        int low = (first ^ second) & LOW_BIT_OF_EACH_DIGIT;
        int high = ((first ^ second) >> 1) & LOW_BIT_OF_EACH_DIGIT;
        return Integer.bitCount(low | high) >= 2 && (high & ~low) != 0;
    }
}
