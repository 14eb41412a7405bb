package org.cliquebench.solver.hga;

import org.cliquebench.base.Rng;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.support.TrackedSet;

/**
 * The local search "dedicated to graph exploration" that the paper's conclusion proposes for the second population, and
 * does not describe. A move swaps one member for a non-member, and extends the clique to a maximal one. It always
 * selects the vertex with the lowest selection count in this run. A move produces one maximal clique, and so is one
 * step.
 */
final class DiversifyingLocalSearch {
    private final SearchContext context;
    private final Rng random;
    private final TrackedSet clique;
    private final long[] selectionCounts;
    private final long[] candidates;

    DiversifyingLocalSearch(Graph graph, SearchContext context) {
        this.context = context;
        this.random = context.random();
        this.clique = new TrackedSet(graph);
        this.selectionCounts = new long[graph.vertexCount()];
        this.candidates = Bits.empty(graph.vertexCount());
    }

    /** Replaces {@code genes} with the heaviest clique found in at most {@code moves} moves, and returns its weight. */
    long improveClique(long[] genes, int moves) {
        clique.replaceMembers(genes);
        long best = clique.getWeight();
        for (int move = 0; move < moves; move++) {
            int entering = selectMinFrequencyVertex(1);
            if (entering < 0 || !context.nextStep()) {
                break;
            }
            clique.remove(clique.findNonAdjacentMember(entering));
            for (int vertex = entering; vertex >= 0; vertex = selectMinFrequencyVertex(0)) {
                clique.add(vertex);
                selectionCounts[vertex]++;
            }
            if (clique.getWeight() >= best) {
                best = clique.getWeight();
                Bits.copy(clique.getMembers(), genes);
                context.offer(genes, best);
            }
        }
        return best;
    }

    /**
     * Selects the non-member with the lowest selection count among those with at most {@code misses} non-adjacent
     * members, or -1 if there is none. Ties are broken at random.
     */
    private int selectMinFrequencyVertex(int maxNonNeighbours) {
        clique.findNonMembersWithin(maxNonNeighbours, candidates);
        int selected = -1;
        int tieCount = 0;
        for (int vertex = Bits.next(candidates, 0); vertex >= 0; vertex = Bits.next(candidates, vertex + 1)) {
            if (selected < 0 || selectionCounts[vertex] < selectionCounts[selected]) {
                selected = vertex;
                tieCount = 1;
            } else if (selectionCounts[vertex] == selectionCounts[selected] && random.nextInt(++tieCount) == 0) {
                selected = vertex;
            }
        }
        return selected;
    }
}
