package org.cliquebench.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cliquebench.base.Rng;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;

class GraphTest {
    @Property(seed = "1", tries = 30)
    void buildGivesEqualEdgesInBothRepresentations(@ForAll long seed, @ForAll @IntRange(min = 1, max = 140) int used) {
        Random random = new Random(seed);
        GraphBuilder small = new GraphBuilder(used);
        GraphBuilder large = new GraphBuilder(5000);
        Set<Set<Integer>> edges = new HashSet<>();
        for (int i = 0; i < 5 * used; i++) {
            int first = random.nextInt(used);
            int second = random.nextInt(used);
            small.addEdge(first, second);
            large.addEdge(first, second);
            if (first != second) {
                edges.add(Set.of(first, second));
            }
        }
        Graph dense = small.build();
        Graph sparse = large.build();
        assertThat(List.of(dense.isDense(), sparse.isDense())).containsExactly(true, false);
        assertThat(sparse.edgeCount()).isEqualTo(dense.edgeCount()).isEqualTo(edges.size());
        for (int vertex = 0; vertex < used; vertex++) {
            int from = vertex;
            int[] expected = IntStream.range(0, used)
                    .filter(other -> other != from && edges.contains(Set.of(from, other)))
                    .toArray();
            assertThat(List.of(
                            dense.neighbours(from),
                            sparse.neighbours(from),
                            sparse.matrix().neighbours(from)))
                    .allSatisfy(row -> assertThat(row).isEqualTo(expected));
            assertThat(IntStream.range(0, used)
                            .filter(other -> sparse.adjacent(from, other))
                            .toArray())
                    .isEqualTo(expected);
        }
        assertThat(sparse.induced(IntStream.range(0, used).toArray()).edgeFingerprint())
                .isEqualTo(dense.edgeFingerprint());
    }

    @Test
    void buildSelectsDenseRepresentationWhenItNeedsLessMemory() {
        Graph graph = GraphBuilder.fromPredicate(4200, (first, second) -> (first + second) % 2 == 1);
        assertThat(graph.isDense()).isTrue();
        assertThat(graph.edgeCount()).isEqualTo(2100 * 2100);
    }

    @Property(seed = "2")
    void complementContainsExactlyTheNonEdges(@ForAll long seed, @ForAll @IntRange(max = 130) int size) {
        Graph graph = TestGraphs.createRandomGraph(size, 0.3, seed);
        assertThat(graph.complement().edgeFingerprint())
                .isEqualTo(GraphBuilder.fromPredicate(size, (first, second) -> !graph.adjacent(first, second))
                        .edgeFingerprint());
        assertThat(graph.complement().edgeCount()).isEqualTo(size * (size - 1L) / 2 - graph.edgeCount());
    }

    @Property(seed = "3")
    void bitsOperationsMatchBitSetForRandomSets(@ForAll long seed, @ForAll @IntRange(min = 1, max = 200) int size) {
        Rng random = new Rng(seed);
        long[] set = Bits.empty(size);
        Bits.flipRandomly(set, size, 0.3, random);
        BitSet expected = BitSet.valueOf(set);
        assertThat(Bits.members(set)).isEqualTo(expected.stream().toArray());
        assertThat(expected.length()).isLessThanOrEqualTo(size);
        assertThat(Bits.distance(set, Bits.full(size))).isEqualTo(size - expected.cardinality());
        IntStream.rangeClosed(0, size)
                .forEach(from -> assertThat(Bits.next(set, from)).isEqualTo(expected.nextSetBit(from)));

        Graph graph = TestGraphs.createRandomGraph(size, 0.5, seed);
        int vertex = random.nextInt(size);
        int[] shared =
                expected.stream().filter(other -> graph.adjacent(vertex, other)).toArray();
        assertThat(graph.matrix().countNeighbours(set, vertex)).isEqualTo(shared.length);
        graph.matrix().retainNeighbours(set, vertex);
        assertThat(Bits.members(set)).isEqualTo(shared);
    }
}
