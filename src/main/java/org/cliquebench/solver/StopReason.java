package org.cliquebench.solver;

import org.cliquebench.util.SerializedAsString;

/** Why a run ended. */
public enum StopReason implements SerializedAsString {
    /** The solver's termination criterion was met. */
    COMPLETED("completed"),
    /** The solution is proven optimal. */
    OPTIMAL("optimal"),
    TARGET("target"),
    MAX_STEPS("maxSteps"),
    /** The wall-clock limit was reached, which may be the fallback of a CPU limit. */
    TIME_LIMIT("timeLimit"),
    CPU_LIMIT("cpuLimit"),
    /** The run was interrupted, for example by SIGINT. */
    INTERRUPTED("interrupted"),
    /** The heap was exhausted. Only {@code solve} reports this reason; a sweep stores a failed run. */
    OUT_OF_MEMORY("outOfMemory");

    private final String label;

    StopReason(String label) {
        this.label = label;
    }

    /** Whether the stop depends on a clock, and so is not reproducible. */
    public boolean isClockBased() {
        return this == TIME_LIMIT || this == CPU_LIMIT;
    }

    @Override
    public String toString() {
        return label;
    }
}
