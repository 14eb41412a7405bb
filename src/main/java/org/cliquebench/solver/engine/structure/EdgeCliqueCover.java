package org.cliquebench.solver.engine.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cliquebench.graph.BitMatrix;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.solver.support.GreedyCliques;

/**
 * A greedy edge clique cover of the conflict graph: cliques, called groups, that together contain every conflict. A
 * graph that encodes a set packing problem has one group per item. A group costs one row scan per common neighbour of
 * its seed edge.
 */
public final class EdgeCliqueCover {
    /** Above this mean number of groups per vertex, the cover is no more compact than the edge list. */
    private static final int MAX_GROUPS_PER_VERTEX = 12;

    public final int[][] members;
    public final int[][] groupsByVertex;

    private EdgeCliqueCover(int[][] members, int[] memberships) {
        this.members = members;
        groupsByVertex = new int[memberships.length][];
        for (int vertex = 0; vertex < groupsByVertex.length; vertex++) {
            groupsByVertex[vertex] = new int[memberships[vertex]];
        }
        for (int group = 0; group < members.length; group++) {
            for (int vertex : members[group]) {
                groupsByVertex[vertex][--memberships[vertex]] = group;
            }
        }
    }

    public double getMeanSize() {
        return Arrays.stream(members).mapToInt(group -> group.length).average().orElse(0);
    }

    /**
     * Builds a group from each uncovered conflict of {@code graph}. Returns empty if the group count per vertex exceeds
     * {@link #MAX_GROUPS_PER_VERTEX} on average, or three times that for a seed vertex.
     */
    public static Optional<EdgeCliqueCover> of(Graph graph) {
        int count = graph.vertexCount();
        BitMatrix conflicts = graph.complement().matrix();
        long[][] uncovered = conflicts.copyRows();
        List<int[]> groups = new ArrayList<>();
        int[] memberships = new int[count];
        long capacity = (long) MAX_GROUPS_PER_VERTEX * count;
        for (int vertex = 0; vertex < count; vertex++) {
            long[] row = uncovered[vertex];
            for (int neighbour = Bits.next(row, 0); neighbour >= 0; neighbour = Bits.next(row, neighbour)) {
                long[] group = buildGreedyClique(conflicts, vertex, neighbour);
                int[] members = Bits.members(group);
                for (int member : members) {
                    Bits.removeAll(uncovered[member], group);
                    memberships[member]++;
                }
                groups.add(members);
                capacity -= members.length;
                if (capacity < 0 || memberships[vertex] > 3 * MAX_GROUPS_PER_VERTEX) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(new EdgeCliqueCover(groups.toArray(new int[0][]), memberships));
    }

    /**
     * Adds the common neighbours of {@code first} and {@code second} in descending order of degree among themselves.
     */
    private static long[] buildGreedyClique(BitMatrix conflicts, int first, int second) {
        long[] candidates = conflicts.copyRow(first);
        conflicts.retainNeighbours(candidates, second);
        int[] common =
                VertexOrder.sortByKey(Bits.members(candidates), other -> conflicts.countNeighbours(candidates, other));
        int[] order = new int[common.length + 2];
        Arrays.setAll(order, i -> i == 0 ? first : i == 1 ? second : common[order.length - 1 - i]);
        return GreedyCliques.buildCliqueInOrder(conflicts, order);
    }
}
