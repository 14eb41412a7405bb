package org.cliquebench.experiment.plan;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import org.cliquebench.io.SourceLocation;
import org.cliquebench.io.YamlBinder.Bounds;
import org.jspecify.annotations.Nullable;

/** The {@code budget} section of an experiment file. */
public record BudgetSection(
        @Bounds(min = 1) Optional<Duration> timeLimit,
        @Bounds(min = 1) Optional<Duration> cpuLimit,
        @Bounds(min = 1) Optional<Long> maxSteps,
        boolean stopAtBestKnown,
        Optional<Boolean> restart,
        SourceLocation location) {
    /**
     * Converts this section to {@link Limits}. Throws an {@link InputException} unless they form a valid
     * {@link Budget}.
     */
    public Limits toLimits(boolean renumber, boolean defaultRestart) {
        Limits limits = new Limits(
                toSeconds(timeLimit),
                maxSteps.orElse(null),
                stopAtBestKnown,
                restart.orElse(defaultRestart),
                renumber,
                toSeconds(cpuLimit));
        location.runWithErrorLocation(() -> limits.toBudget(Optional.empty()));
        return limits;
    }

    private static @Nullable BigDecimal toSeconds(Optional<Duration> limit) {
        return limit.map(duration -> BigDecimal.valueOf(duration.toNanos(), 9)).orElse(null);
    }
}
