package org.cliquebench.instance.generator;

import java.util.stream.DoubleStream;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.util.Fingerprint;

/** Generates random graphs with {@code vertices} vertices and the expected {@code density}. */
record RandomGraphs(int vertices, double density, long seed) {
    /** Generates an Erdős-Rényi graph, in which each edge has the probability {@code density}. */
    Graph generateUniformGraph() {
        Rng random = createRng("uniform");
        return GraphBuilder.fromPredicate(vertices, (first, second) -> random.chance(density));
    }

    /** Generates a p_hat graph: each vertex has a random probability, and an edge has the mean of its endpoints'. */
    Graph generateIrregularGraph() {
        Rng random = createRng("irregular");
        double spread = Math.min(density, 1 - density);
        double[] vertexProbabilities = DoubleStream.generate(() -> density + spread * (2 * random.nextDouble() - 1))
                .limit(vertices)
                .toArray();
        return GraphBuilder.fromPredicate(
                vertices,
                (first, second) -> random.chance((vertexProbabilities[first] + vertexProbabilities[second]) / 2));
    }

    /** Salts {@code seed} with {@code model}, {@code vertices} and {@code density}, to make graphs independent. */
    private Rng createRng(String model) {
        return new Rng(new Fingerprint()
                .add(model)
                .add(vertices)
                .add(Double.doubleToLongBits(density))
                .add(seed)
                .toLong());
    }
}
