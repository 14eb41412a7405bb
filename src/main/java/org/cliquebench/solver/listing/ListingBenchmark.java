package org.cliquebench.solver.listing;

import org.cliquebench.base.Rng;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.graph.MillisecondBenchmarkBase;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Times counting the maximal cliques of a random graph, which is dense so that the choice of pivots matters. */
public class ListingBenchmark extends MillisecondBenchmarkBase {
    private Graph graph;

    @Setup
    public void setUp() {
        Rng random = new Rng(1);
        graph = GraphBuilder.fromPredicate(60, (first, second) -> random.chance(0.85));
    }

    @Benchmark
    public long countMaximal() {
        return new CliqueEnumeration(graph, new CliqueQuery(true, null, null, null, null), null).getCount();
    }
}
