package org.cliquebench.solver.engine.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.testing.TestGraphs;

class PlexExtenderTest {
    @Property(seed = "1", tries = 300)
    void extendToMaximalPlexReturnsMaximalPlexContainingFirstVertex(@ForAll long seed) {
        Random random = new Random(seed);
        Graph graph = TestGraphs.createRandomGraph(1 + random.nextInt(40), random.nextDouble(), seed);
        int k = 1 + random.nextInt(7);
        int[] start = random.ints(1 + random.nextInt(8), 0, graph.vertexCount()).toArray();
        long[] plex = PlexExtender.extendToMaximalPlex(new Problem(ProblemKind.K_PLEX, k, graph), start);
        assertThat(Bits.members(plex)).contains(start[0]);
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            long[] larger = plex.clone();
            Bits.add(larger, vertex);
            assertThat(isPlex(graph, k, Bits.members(larger))).isEqualTo(Bits.contains(plex, vertex));
        }
    }

    private static boolean isPlex(Graph graph, int k, int[] members) {
        return Arrays.stream(members)
                .allMatch(member -> Arrays.stream(members)
                                .filter(other -> !graph.adjacent(member, other))
                                .count()
                        <= k);
    }
}
