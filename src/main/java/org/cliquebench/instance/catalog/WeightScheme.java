package org.cliquebench.instance.catalog;

import java.util.List;
import java.util.function.Function;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.Weights;
import org.cliquebench.util.Fingerprint;
import org.cliquebench.util.MessageFormatter;
import org.cliquebench.util.Numbers;

/** A named function that assigns vertex weights to a graph. */
public final class WeightScheme {
    public static final WeightScheme FILE = new WeightScheme("file", Graph::weights);

    private static final List<String> NAMES =
            List.of("file", "unit", "mod200", "mod100", "mod10", "uniform:LOW:HIGH:SEED");
    private static final long MAX_WEIGHT = 1_000_000_000_000_000L;

    private final String name;
    private final Function<Graph, Weights> rule;

    private WeightScheme(String name, Function<Graph, Weights> rule) {
        this.name = name;
        this.rule = rule;
    }

    public static WeightScheme parse(String name) {
        if (name.equals("file")) {
            return FILE;
        }
        if (name.equals("unit")) {
            return new WeightScheme(name, graph -> Weights.unit(graph.vertexCount()));
        }
        if (name.matches("mod\\d+")) {
            int modulus = (int) Numbers.parseInteger("the N of modN", name.substring(3), 1, Integer.MAX_VALUE);
            return new WeightScheme("mod" + modulus, graph -> createModularWeights(graph.vertexCount(), modulus));
        }
        String[] parts = name.split(":", -1);
        if (parts[0].equals("uniform") && parts.length == 4) {
            long low = Numbers.parseInteger("LOW of uniform weights", parts[1], 0, MAX_WEIGHT);
            long high = Numbers.parseInteger("HIGH of uniform weights", parts[2], low, MAX_WEIGHT);
            long seed = Numbers.parseSeed("SEED of uniform weights", parts[3]);
            return new WeightScheme("uniform:" + low + ":" + high + ":" + seed, graph -> {
                // The seed is salted. Otherwise the weights of gnp-N-P-1 with seed 1 would correlate with its first
                // edges.
                Rng random = new Rng(new Fingerprint().add("weights").add(seed).toLong());
                return Weights.of(graph.vertexCount(), vertex -> low + random.nextLong(high - low + 1));
            });
        }
        throw MessageFormatter.createUnknownNameException("weight scheme", name, NAMES);
    }

    static Weights createModularWeights(int vertexCount, int modulus) {
        return Weights.of(vertexCount, vertex -> (vertex + 1) % modulus + 1);
    }

    public Graph applyWeights(Graph graph) {
        return graph.withWeights(rule.apply(graph));
    }

    @Override
    public String toString() {
        return name;
    }
}
