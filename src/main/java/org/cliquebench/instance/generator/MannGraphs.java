package org.cliquebench.instance.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;

/** Mannino's clique form of the covering problem on a Steiner triple system, numbered as in the DIMACS files. */
final class MannGraphs {
    // A triple is three hexadecimal digits. The order of the triples fixes the numbering.
    private static final String A9 = "012 345 678 048 037 056 138 146 157 258 247 236";
    private static final String B9 = "012 345 678 048 057 138 156 237 246 036 147 258";
    private static final String B15 = "235 346 047 018 129 145 026 137 248 039 78a 89b 59c 56d 67e 69a 57b 68c 79d 58e"
            + " 0cd 1de 2ae 3ab 4bc 0be 1ac 2bd 3ce 4ad 05a 16b 27c 38d 49e";
    private static final String COPIES_TO_JOIN = "012 021 102 201 120 210";

    private MannGraphs() {}

    static Graph of(int points) {
        List<int[]> triples = buildTripleSystem(points);
        GraphBuilder nonEdges = new GraphBuilder(points + 3 * triples.size());
        for (int index = 0; index < triples.size(); index++) {
            int first = points + 3 * index;
            for (int offset = 0; offset < 3; offset++) {
                nonEdges.addEdge(first + offset, first + (offset + 1) % 3);
                nonEdges.addEdge(first + offset, triples.get(index)[offset]);
            }
        }
        return nonEdges.build().complement();
    }

    private static List<int[]> buildTripleSystem(int points) {
        return switch (points) {
            case 9 -> parseTriples(A9);
            case 27 -> computeProduct(parseTriples(B9), 9);
            case 45 -> computeProduct(parseTriples(B15), 15);
            default -> computeProduct(buildTripleSystem(points / 3), points / 3);
        };
    }

    /** Returns the product construction of {@code system}: a Steiner triple system on {@code 3 * points} points. */
    private static List<int[]> computeProduct(List<int[]> system, int points) {
        List<int[]> product = new ArrayList<>();
        for (int[] copies : parseTriples("000 111 222 " + COPIES_TO_JOIN)) {
            for (int[] triple : system) {
                product.add(IntStream.range(0, 3)
                        .map(offset -> triple[offset] + copies[offset] * points)
                        .sorted()
                        .toArray());
            }
        }
        for (int point = 0; point < points; point++) {
            product.add(new int[] {point, point + points, point + 2 * points});
        }
        return product;
    }

    private static List<int[]> parseTriples(String digits) {
        return Stream.of(digits.split(" ", -1))
                .map(triple ->
                        triple.chars().map(digit -> Character.digit(digit, 16)).toArray())
                .toList();
    }
}
