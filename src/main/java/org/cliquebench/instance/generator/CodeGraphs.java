package org.cliquebench.instance.generator;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.graph.Weights;
import org.cliquebench.instance.catalog.DataTable;

/**
 * Östergård's weighted graphs for constant-weight codes with a prescribed symmetry group. A vertex is an orbit of words
 * that is a code by itself, weighted by its size. Two orbits are adjacent when their union is a code too.
 */
final class CodeGraphs {
    /** Graphs by name. The largest takes a second to build, and a paper's studies load each graph repeatedly. */
    private static final Map<String, SoftReference<Graph>> CACHE = new HashMap<>();

    private final int length;
    private final int distance;
    private final int weight;
    private final List<int[]> generators;

    private CodeGraphs(List<String> row) {
        length = Integer.parseInt(row.get(1));
        distance = Integer.parseInt(row.get(2));
        weight = Integer.parseInt(row.get(3));
        generators =
                Stream.of(row.get(4).split(";", -1)).map(this::parsePermutation).toList();
    }

    static Optional<Supplier<Graph>> findGenerator(String name) {
        return new DataTable("codes.tsv")
                .listRows().stream()
                        .filter(row -> row.get(0).equals(name))
                        .findFirst()
                        .map(row -> () -> getOrBuildGraph(name, row));
    }

    private static synchronized Graph getOrBuildGraph(String name, List<String> row) {
        Graph graph = Optional.ofNullable(CACHE.get(name))
                .map(SoftReference::get)
                .orElseGet(() -> new CodeGraphs(row).buildGraph());
        CACHE.put(name, new SoftReference<>(graph));
        return graph;
    }

    private Graph buildGraph() {
        BitSet seen = new BitSet(1 << length);
        List<int[]> orbits = new ArrayList<>();
        for (long word : DimacsGraphs.enumerateWords(length, weight).toArray()) {
            if (!seen.get((int) word)) {
                int[] orbit = computeOrbit((int) word, seen);
                if (hasMinDistance(orbit[0], orbit)) {
                    orbits.add(orbit);
                }
            }
        }
        // The group preserves distances, so one word represents its orbit.
        return GraphBuilder.fromPredicate(
                        orbits.size(), (first, second) -> hasMinDistance(orbits.get(first)[0], orbits.get(second)))
                .withWeights(Weights.of(orbits.size(), vertex -> orbits.get(vertex).length));
    }

    private int[] computeOrbit(int word, BitSet seen) {
        List<Integer> orbit = new ArrayList<>(List.of(word));
        seen.set(word);
        for (int i = 0; i < orbit.size(); i++) {
            for (int[] generator : generators) {
                int image = 0;
                for (int bits = orbit.get(i); bits != 0; bits &= bits - 1) {
                    image |= 1 << generator[Integer.numberOfTrailingZeros(bits)];
                }
                if (!seen.get(image)) {
                    seen.set(image);
                    orbit.add(image);
                }
            }
        }
        return orbit.stream().mapToInt(Integer::intValue).toArray();
    }

    private boolean hasMinDistance(int word, int[] orbit) {
        for (int other : orbit) {
            if (other != word && Integer.bitCount(word ^ other) < distance) {
                return false;
            }
        }
        return true;
    }

    /** Parses the 1-based {@code cycles}, such as (1 2)(3 4 5), into the image of each bit index. */
    private int[] parsePermutation(String cycles) {
        int[] destination = IntStream.range(0, length).toArray();
        for (String cycle : cycles.substring(1, cycles.length() - 1).split("\\)\\(", -1)) {
            int[] bits = Stream.of(cycle.split(" ", -1))
                    .mapToInt(position -> Integer.parseInt(position) - 1)
                    .toArray();
            for (int i = 0; i < bits.length; i++) {
                destination[bits[i]] = bits[(i + 1) % bits.length];
            }
        }
        return destination;
    }
}
