package org.cliquebench.instance.generator;

import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.util.Fingerprint;

/** Generates Chung-Lu graphs with a power-law degree distribution and a planted clique. */
final class PowerLawGraphs {
    private PowerLawGraphs() {}

    /**
     * Samples {@code edgeCount} edges with replacement, so duplicates can occur. The fraction of vertices with degree d
     * is proportional to d^-2.5.
     */
    static Graph of(int vertexCount, int edgeCount, int cliqueSize, long seed) {
        GraphBuilder.requireMemory(vertexCount, edgeCount + (long) cliqueSize * cliqueSize / 2);
        Rng random = new Rng(new Fingerprint()
                .add("powerlaw")
                .add(vertexCount)
                .add(edgeCount)
                .add(seed)
                .toLong());
        int[] numbers = IntStream.range(0, vertexCount).toArray();
        random.shuffle(numbers);
        IntSupplier endpointSampler = () -> {
            double draw = random.nextDouble();
            return numbers[(int) (vertexCount * draw * draw * draw)];
        };
        GraphBuilder builder = new GraphBuilder(vertexCount);
        for (int edge = 0; edge < edgeCount; edge++) {
            builder.addEdge(endpointSampler.getAsInt(), endpointSampler.getAsInt());
        }
        random.shuffle(numbers);
        for (int larger = 0; larger < cliqueSize; larger++) {
            for (int smaller = 0; smaller < larger; smaller++) {
                builder.addEdge(numbers[smaller], numbers[larger]);
            }
        }
        return builder.build();
    }
}
