package org.cliquebench.solver.engine.heuristic;

/**
 * A geometric cooling schedule with reheating. Each cycle ends at temperature 0, and is 1.5 times as long as the last.
 */
final class CoolingSchedule {
    private static final int MOVES_PER_TEMPERATURE = 256;

    /** The limits of a cooling cycle's {@code length}, in moves per vertex. */
    private static final long MIN_CYCLE_LENGTH = 4;

    private static final long MAX_CYCLE_LENGTH = 4096;

    /** The fraction of a cycle after which {@code temperature} is 0, so that no worsening move is accepted. */
    private static final double QUENCH_FRACTION = 0.98;

    /**
     * Quantiles of the exponential distribution, so that a loss is accepted with probability exp(-loss / temperature).
     */
    private static final double[] TOLERANCES = new double[1024];

    static {
        for (int i = 0; i < TOLERANCES.length; i++) {
            TOLERANCES[i] = -StrictMath.log((i + 0.5) / TOLERANCES.length);
        }
    }

    private final double maxTemperature;
    private final double minTemperature;
    private final long maxLength;
    private long move;
    private long start;
    private long length;
    private double temperature;

    CoolingSchedule(double maxTemperature, double minTemperature, int vertexCount) {
        this.maxTemperature = maxTemperature;
        this.minTemperature = minTemperature;
        this.maxLength = MAX_CYCLE_LENGTH * vertexCount;
        this.length = MIN_CYCLE_LENGTH * vertexCount;
    }

    /** Increments {@code move}, updates {@code temperature}, and returns whether a cooling cycle has just ended. */
    boolean advanceMove() {
        if (move++ % MOVES_PER_TEMPERATURE != 0) {
            return false;
        }
        boolean ended = move - start >= length;
        if (ended) {
            start = move;
            length = Math.min(length + length / 2, maxLength);
        }
        double progress = (double) (move - start) / (double) length;
        temperature = progress > QUENCH_FRACTION
                ? 0
                : maxTemperature * StrictMath.pow(minTemperature / maxTemperature, progress);
        return ended;
    }

    /**
     * Returns the maximum acceptable loss. The low bits of {@code draw} index {@link #TOLERANCES}, whose length is a
     * power of 2.
     */
    long sampleTolerance(long draw, double temperatureCap) {
        return (long) (Math.min(temperature, temperatureCap) * TOLERANCES[(int) draw & (TOLERANCES.length - 1)]);
    }
}
