package org.cliquebench.solver.engine.structure;

import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.IntList;
import org.cliquebench.problem.Problem;
import org.cliquebench.util.Deadline;

/**
 * Extends a k-plex or clique to a maximal one without a bit matrix. It tests the neighbours of at most k + 1 members,
 * with at most one adjacency query per member for each.
 */
public final class PlexExtender {
    private final Graph graph;
    private final int k;
    private final long[] set;
    private final Deadline.WorkCounter workCounter = new Deadline.WorkCounter();
    private final IntList members = new IntList();

    /** For each member, the number of other members that are not adjacent to it. */
    private final IntList nonNeighbourCounts = new IntList();

    /** The indices of the members that are not adjacent to the current candidate. */
    private final IntList nonNeighbourIndices = new IntList();

    private PlexExtender(Problem problem) {
        graph = problem.graph();
        k = problem.k();
        set = Bits.empty(graph.vertexCount());
    }

    /**
     * Adds each feasible vertex of {@code start} in order, and then extends the result to a maximal solution of
     * {@code problem}.
     */
    public static long[] extendToMaximalPlex(Problem problem, int[] start) {
        PlexExtender plex = new PlexExtender(problem);
        plex.addFeasibleVertices(start);
        plex.addRemainingVertices();
        return plex.set;
    }

    /** A feasible candidate is adjacent to every saturated member, and to at least one of any k members. */
    private void addRemainingVertices() {
        for (int vertex = 0; members.size() < k && vertex < graph.vertexCount(); vertex++) {
            addFeasibleVertices(vertex);
        }
        for (int i = 0;
                i < Math.min(k, members.size())
                        && streamSaturatedMembers().findAny().isEmpty();
                i++) {
            addFeasibleVertices(graph.neighbours(members.get(i)));
        }
        streamSaturatedMembers()
                .min(Comparator.comparingInt(graph::degree))
                .ifPresent(member -> addFeasibleVertices(graph.neighbours(member)));
    }

    /** A member is saturated if it has k - 1 non-neighbours among the other members. */
    private Stream<Integer> streamSaturatedMembers() {
        return IntStream.range(0, members.size())
                .filter(index -> nonNeighbourCounts.get(index) == k - 1)
                .mapToObj(members::get);
    }

    private void addFeasibleVertices(int... vertices) {
        for (int vertex : vertices) {
            if (graph.degree(vertex) > members.size() - k && !Bits.contains(set, vertex) && canAddVertex(vertex)) {
                Bits.add(set, vertex);
                members.add(vertex);
                nonNeighbourCounts.add(nonNeighbourIndices.size());
                for (int i = 0; i < nonNeighbourIndices.size(); i++) {
                    nonNeighbourCounts.set(
                            nonNeighbourIndices.get(i), nonNeighbourCounts.get(nonNeighbourIndices.get(i)) + 1);
                }
            }
        }
    }

    private boolean canAddVertex(int vertex) {
        workCounter.addWork(members.size());
        nonNeighbourIndices.truncate(0);
        for (int index = 0; index < members.size(); index++) {
            if (!graph.adjacent(vertex, members.get(index))) {
                if (nonNeighbourCounts.get(index) == k - 1 || nonNeighbourIndices.size() == k - 1) {
                    return false;
                }
                nonNeighbourIndices.add(index);
            }
        }
        return true;
    }
}
