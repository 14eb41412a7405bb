package org.cliquebench.solver.hga;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.cliquebench.graph.Bits;
import org.cliquebench.solver.support.Population;

/** Divides each chromosome's fitness by its niche count (Equations 1 and 2 of the paper). */
final class FitnessSharing {
    /** The sharing function at each distance below the radius. */
    private final double[] sharingValues;

    private final BooleanSupplier isStopped;

    FitnessSharing(double radius, double exponent, int vertexCount, BooleanSupplier isStopped) {
        this.sharingValues = new double[(int) Math.min(Math.ceil(radius), vertexCount + 1)];
        Arrays.setAll(sharingValues, distance -> 1 - StrictMath.pow(distance / radius, exponent));
        this.isStopped = isStopped;
    }

    /**
     * Writes the shared fitness of {@code population} to {@code shared}. With a radius of 0, it equals the raw fitness.
     */
    void computeSharedFitness(Population population, double[] shared) {
        // shared first accumulates the niche counts, which include the chromosome itself.
        Arrays.fill(shared, 1);
        for (int i = 0; i < population.size() && sharingValues.length > 0 && !isStopped.getAsBoolean(); i++) {
            long[] genes = population.genes[i];
            for (int j = 0; j < i; j++) {
                int distance = Bits.distance(genes, population.genes[j]);
                if (distance < sharingValues.length) {
                    shared[i] += sharingValues[distance];
                    shared[j] += sharingValues[distance];
                }
            }
        }
        for (int i = 0; i < population.size(); i++) {
            shared[i] = (double) population.fitness[i] / shared[i];
        }
    }
}
