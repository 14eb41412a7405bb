package org.cliquebench.solver.gem;

import org.cliquebench.graph.Bits;

/** An immutable grenade location: a maximal clique and its loss, which is its weight. */
final class GrenadeLocation {
    final long[] set;
    final int[] members;
    final long loss;

    GrenadeLocation(long[] clique, long loss) {
        this.set = clique.clone();
        this.members = Bits.members(clique);
        this.loss = loss;
    }
}
