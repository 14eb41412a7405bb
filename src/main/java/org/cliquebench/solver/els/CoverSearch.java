package org.cliquebench.solver.els;

import org.cliquebench.graph.BitMatrix;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.support.GreedyCliques;
import org.cliquebench.solver.support.TrackedSet;

/** One run of {@link Els}. The vertex cover consists of all vertices outside {@link #clique}. */
final class CoverSearch {
    private final Graph graph;
    private final BitMatrix conflicts;
    private final ElsParameters parameters;
    private final SearchContext context;
    private final TrackedSet clique;

    CoverSearch(Graph graph, ElsParameters parameters, SearchContext context) {
        this.graph = graph;
        this.conflicts = graph.complement().matrix();
        this.parameters = parameters;
        this.context = context;
        this.clique = new TrackedSet(graph);
    }

    void runSearch() {
        long[] uncovered = buildCover();
        // If the budget ended buildCover, uncovered still has conflicts. The higher vertex of each joins the cover.
        clique.replaceMembers(GreedyCliques.buildCliqueInOrder(graph.matrix(), Bits.members(uncovered)));
        offerMaximalClique();
        long[] cover = Bits.full(graph.vertexCount());
        Bits.removeAll(cover, uncovered);
        if (!context.stopped()) {
            pruneCover(cover);
            offerMaximalClique();
        }
    }

    /** Builds a greedy vertex cover (lines 3 to 8 of the paper's algorithm), and returns the vertices outside it. */
    private long[] buildCover() {
        long[] uncovered = Bits.full(graph.vertexCount());
        SupportRatios ratios = new SupportRatios(conflicts, graph.weights(), uncovered, parameters.byDegree());
        for (int vertex = ratios.selectMaxRatioVertex(context.random());
                vertex >= 0 && context.nextStep();
                vertex = ratios.selectMaxRatioVertex(context.random())) {
            ratios.removeVertex(vertex);
            Bits.remove(uncovered, vertex);
        }
        return uncovered;
    }

    /** Drops, exchanges or keeps each vertex of {@code cover} (lines 9 to 21, as the paper's text explains them). */
    private void pruneCover(long[] cover) {
        SupportRatios ratios = new SupportRatios(conflicts, graph.weights(), cover, parameters.byDegree());
        for (int vertex = ratios.selectMinRatioVertex(context.random());
                vertex >= 0 && context.nextStep();
                vertex = ratios.selectMinRatioVertex(context.random())) {
            ratios.removeVertex(vertex);
            if (clique.countNonAdjacentMembers(vertex) == 1
                    && isExchangeAccepted(vertex, clique.findNonAdjacentMember(vertex))) {
                clique.remove(clique.findNonAdjacentMember(vertex));
            }
            if (clique.countNonAdjacentMembers(vertex) == 0) {
                clique.add(vertex);
            }
        }
    }

    private boolean isExchangeAccepted(int leavingCover, int joiningCover) {
        long gain = graph.weights().get(leavingCover) - graph.weights().get(joiningCover);
        return gain > 0 || (gain == 0 && parameters.equalExchanges());
    }

    /**
     * Offers a maximal extension of {@link #clique}, since an exchange can make a previously kept cover vertex
     * redundant.
     */
    private void offerMaximalClique() {
        GreedyCliques.offerMaximalClique(graph, clique.getMembers(), context);
    }
}
