package org.cliquebench.solver.gem;

import org.cliquebench.base.Rng;
import org.cliquebench.graph.Bits;

/** The paper's two shrapnel generation methods. Each writes a vertex set that requires repair. */
final class ShrapnelGenerator {
    private final int vertexCount;
    private final Rng random;
    private final int[] candidates;

    ShrapnelGenerator(int vertexCount, Rng random) {
        this.vertexCount = vertexCount;
        this.random = random;
        this.candidates = new int[vertexCount];
    }

    /**
     * Method 1: copies {@code origin} to {@code piece}, and replaces up to {@code requestedCount} random members with
     * random non-members.
     */
    void replaceWithRandomVertices(GrenadeLocation origin, int requestedCount, long[] piece) {
        Bits.copy(origin.set, piece);
        int count = Math.min(requestedCount, Math.min(origin.members.length, vertexCount - origin.members.length));
        for (int added = 0; added < count; ) {
            int vertex = random.nextInt(vertexCount);
            if (!Bits.contains(piece, vertex)) {
                Bits.add(piece, vertex);
                added++;
            }
        }
        removeMembers(origin, count, piece);
    }

    /**
     * Method 2: copies {@code origin} to {@code piece}, and replaces up to {@code requestedCount} random members with
     * random vertices that only {@code source} contains.
     */
    void replaceWithGrenadeVertices(GrenadeLocation origin, GrenadeLocation source, int requestedCount, long[] piece) {
        Bits.copy(origin.set, piece);
        int available = 0;
        for (int vertex : source.members) {
            candidates[available] = vertex;
            available += Bits.contains(piece, vertex) ? 0 : 1;
        }
        int count = Math.min(requestedCount, Math.min(origin.members.length, available));
        for (int added = 0; added < count; added++) {
            int index = random.nextInt(available);
            Bits.add(piece, candidates[index]);
            candidates[index] = candidates[--available];
        }
        removeMembers(origin, count, piece);
    }

    private void removeMembers(GrenadeLocation origin, int count, long[] piece) {
        for (int dropped = 0; dropped < count; ) {
            int vertex = origin.members[random.nextInt(origin.members.length)];
            if (Bits.contains(piece, vertex)) {
                Bits.remove(piece, vertex);
                dropped++;
            }
        }
    }
}
