package org.cliquebench.solver.gem;

import java.util.Map;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.solver.Configuration;
import org.cliquebench.testing.InnerStepBenchmark;
import org.cliquebench.testing.TestGraphs;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Times repair and extension of shrapnel that both methods generate from maximal cliques. */
public class GemStepBenchmark extends InnerStepBenchmark {
    private final long[][] sets = new long[POOL_SIZE][];
    private final int[][] lists = new int[POOL_SIZE][];
    private CliqueRepairOperator fast;
    private ReferenceCliqueRepairOperator plain;
    private long[] buffer;

    @Setup
    public void setUp() {
        Graph graph = TestGraphs.generateGraphByName(instance);
        GemParameters parameters = Configuration.of(new Gem(), Map.of()).getParameters();
        Rng random = new Rng(1);
        fast = new CliqueRepairOperator(graph, parameters, random, () -> false);
        plain = new ReferenceCliqueRepairOperator(graph, parameters, random);
        buffer = Bits.empty(graph.vertexCount());
        ShrapnelGenerator shrapnel = new ShrapnelGenerator(graph.vertexCount(), random);
        for (int i = 0; i < POOL_SIZE; i++) {
            sets[i] = Bits.empty(graph.vertexCount());
            if (random.chance(parameters.borrowProbability())) {
                shrapnel.replaceWithGrenadeVertices(
                        createLocation(graph, random),
                        createLocation(graph, random),
                        parameters.borrowedVertices(),
                        sets[i]);
            } else {
                shrapnel.replaceWithRandomVertices(
                        createLocation(graph, random), parameters.replacedVertices(), sets[i]);
            }
            lists[i] = Bits.members(sets[i]);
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

    private GrenadeLocation createLocation(Graph graph, Rng random) {
        long[] set = Bits.empty(graph.vertexCount());
        Bits.flipRandomly(set, graph.vertexCount(), 0.1, random);
        return new GrenadeLocation(set, fast.repairAndExtendClique(set));
    }
}
