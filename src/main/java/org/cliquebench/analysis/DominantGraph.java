package org.cliquebench.analysis;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The graph at {@code index}, among three or more, whose {@code fraction} of an effect exceeds {@link #MIN_FRACTION}.
 */
record DominantGraph(int index, double fraction) {
    private static final double MIN_FRACTION = 2.0 / 3;

    /** Negative {@code contributions} count as 0. */
    static Optional<DominantGraph> findDominantGraph(double[] contributions) {
        double total =
                Arrays.stream(contributions).map(value -> Math.max(0, value)).sum();
        return IntStream.range(0, contributions.length)
                .filter(index -> contributions.length > 2 && contributions[index] > MIN_FRACTION * total)
                .mapToObj(index -> new DominantGraph(index, contributions[index] / total))
                .findFirst();
    }
}
