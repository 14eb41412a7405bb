package org.cliquebench.regression.source;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** The quantity that a series measures. */
public enum BenchmarkMetric {
    SPEED,
    ALLOCATION,
    /** The value of a seeded run's solution. */
    QUALITY,
    BOUND,
    /** The step count of a run that proves optimality. */
    STEPS;

    /** Whether JMH measures this metric, with one sample per fork. */
    public boolean isTimed() {
        return this == SPEED || this == ALLOCATION;
    }

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
