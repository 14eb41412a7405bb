package org.cliquebench.solver.support;

/**
 * Vertex penalties that are all decremented every {@link #delay} rounds. The delay adapts to keep
 * {@link #penalisedFraction} of the vertices penalised (see Pullan, "Phased local search for the maximum clique
 * problem", 2006). A decrement costs one pass over the vertices.
 */
public final class VertexPenalties {
    private final int[] penalties;
    private final double penalisedFraction;
    private int delay = 2;
    private int roundsSinceDecrease;

    public VertexPenalties(int vertexCount, double penalisedFraction) {
        this.penalties = new int[vertexCount];
        this.penalisedFraction = penalisedFraction;
    }

    public int getPenalty(int vertex) {
        return penalties[vertex];
    }

    /** Increments the penalties of the first {@code count} entries of {@code members}. */
    public void endRound(int[] members, int count) {
        for (int i = 0; i < count; i++) {
            penalties[members[i]]++;
        }
        if (++roundsSinceDecrease >= delay) {
            roundsSinceDecrease = 0;
            int penalisedCount = 0;
            for (int vertex = 0; vertex < penalties.length; vertex++) {
                int decrement = Integer.signum(penalties[vertex]);
                penalisedCount += decrement;
                penalties[vertex] -= decrement;
            }
            delay = Math.max(1, delay + (penalisedCount > penalisedFraction * penalties.length ? -1 : 1));
        }
    }
}
