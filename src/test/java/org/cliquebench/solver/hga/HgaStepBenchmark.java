package org.cliquebench.solver.hga;

import java.util.Arrays;
import java.util.Map;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.solver.Configuration;
import org.cliquebench.testing.InnerStepBenchmark;
import org.cliquebench.testing.TestGraphs;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Times repair and extension of relaxed, mutated children of two maximal cliques. */
public class HgaStepBenchmark extends InnerStepBenchmark {
    private final long[][] sets = new long[POOL_SIZE][];
    private final int[][] lists = new int[POOL_SIZE][];
    private CliqueHeuristic fast;
    private ReferenceCliqueHeuristic plain;
    private long[] buffer;

    @Setup
    public void setUp() {
        Graph graph = TestGraphs.generateGraphByName(instance);
        HgaParameters parameters = Configuration.of(new Hga(), Map.of()).getParameters();
        Rng random = new Rng(1);
        fast = new CliqueHeuristic(graph, parameters.dropProbability(), random);
        plain = new ReferenceCliqueHeuristic(graph, parameters.dropProbability(), random);
        buffer = Bits.empty(graph.vertexCount());
        for (int i = 0; i < POOL_SIZE; i++) {
            long[] child = createParent(graph, random);
            long[] secondParent = createParent(graph, random);
            Arrays.setAll(child, word -> child[word] ^ ((child[word] ^ secondParent[word]) & random.nextLong()));
            Bits.flipRandomly(child, graph.vertexCount(), parameters.mutationRate(), random);
            fast.relaxChromosome(child, parameters.relaxedVertices());
            sets[i] = child;
            lists[i] = Bits.members(child);
        }
    }

    @Benchmark
    public long bitParallel() {
        Bits.copy(sets[getNextIndex()], buffer);
        return fast.repairAndExtendClique(buffer);
    }

    @Benchmark
    public long plain() {
        return plain.repairAndExtendClique(lists[getNextIndex()]);
    }

    private long[] createParent(Graph graph, Rng random) {
        long[] set = Bits.empty(graph.vertexCount());
        Bits.flipRandomly(set, graph.vertexCount(), 0.1, random);
        fast.repairAndExtendClique(set);
        return set;
    }
}
