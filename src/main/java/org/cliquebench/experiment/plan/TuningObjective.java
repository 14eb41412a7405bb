package org.cliquebench.experiment.plan;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** The objective of a tuning: the solution value, or the time or step count to reach the target. */
public enum TuningObjective {
    VALUE,
    TIME,
    STEPS;

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
