package org.cliquebench.solver.support;

import org.cliquebench.base.Rng;

/** Selects indexes with probabilities proportional to their weights, or uniformly if all weights are 0. */
public final class RouletteWheel {
    private final double[] cumulativeWeights;

    public RouletteWheel(int size) {
        cumulativeWeights = new double[size];
    }

    public void setWeights(double[] weights) {
        double total = 0;
        for (int i = 0; i < cumulativeWeights.length; i++) {
            total += weights[i];
            cumulativeWeights[i] = total;
        }
    }

    public int selectIndex(Rng random) {
        double total = cumulativeWeights[cumulativeWeights.length - 1];
        if (total == 0) {
            return random.nextInt(cumulativeWeights.length);
        }
        double point = random.nextDouble() * total;
        int low = 0;
        int high = cumulativeWeights.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (cumulativeWeights[middle] > point) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
