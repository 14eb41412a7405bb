package org.cliquebench.solver.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.testing.TestGraphs;

class TrackedSetTest {
    @Property(seed = "1", tries = 60)
    void countNonAdjacentMembersMatchesReferenceAfterRandomMoves(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 130) int size) {
        Graph graph = TestGraphs.createRandomGraph(size, 0.6, seed, 0, 9);
        TrackedSet tracked = new TrackedSet(graph);
        Random random = new Random(seed);
        long[] found = Bits.empty(size);
        for (int move = 0; move < 60; move++) {
            int vertex = random.nextInt(size);
            if (move == 40) {
                tracked.clear();
            } else if (tracked.contains(vertex)) {
                tracked.remove(vertex);
            } else {
                tracked.add(vertex);
            }
            int[] members = Bits.members(tracked.getMembers());
            int[] nonNeighbourCounts = IntStream.range(0, size)
                    .map(candidate -> (int) Arrays.stream(members)
                            .filter(member -> member != candidate && !graph.adjacent(candidate, member))
                            .count())
                    .toArray();
            assertThat(IntStream.range(0, size)
                            .map(tracked::countNonAdjacentMembers)
                            .toArray())
                    .isEqualTo(nonNeighbourCounts);
            assertThat(tracked.getWeight())
                    .isEqualTo(Arrays.stream(members)
                            .mapToLong(graph.weights()::get)
                            .sum());

            int limit = random.nextInt(12);
            tracked.findNonMembersWithin(limit, found);
            assertThat(Bits.members(found))
                    .isEqualTo(IntStream.range(0, size)
                            .filter(candidate -> !tracked.contains(candidate) && nonNeighbourCounts[candidate] <= limit)
                            .toArray());

            long[] all = Bits.full(size);
            int maxCount = tracked.retainMaxNonNeighbours(all);
            assertThat(maxCount)
                    .isEqualTo(Arrays.stream(nonNeighbourCounts).max().orElseThrow());
            assertThat(Bits.members(all))
                    .isEqualTo(IntStream.range(0, size)
                            .filter(candidate -> nonNeighbourCounts[candidate] == maxCount)
                            .toArray());
        }
    }
}
