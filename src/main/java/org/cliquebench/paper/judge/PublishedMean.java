package org.cliquebench.paper.judge;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Optional;
import org.cliquebench.stats.Interval;
import org.cliquebench.stats.Summary;
import org.cliquebench.util.NumberFormatter;

/**
 * A published mean. It is reproduced if the difference is within the 95% margin of error plus the rounding error.
 *
 * @param deviation the published standard deviation, if any
 * @param runs the published sample size, if any
 * @param maxMarginOfError the maximum margin of error at which a match is conclusive
 * @param direction 1 for maximisation and -1 for minimisation
 */
public record PublishedMean(
        BigDecimal value, Optional<Double> deviation, Optional<Integer> runs, double maxMarginOfError, int direction) {
    /**
     * The minimum sample size. A smaller sample may have a low variance by chance, which underestimates the margin of
     * error.
     */
    static final int MIN_RUNS = 10;

    /** A verdict is borderline within this many standard errors of its threshold. */
    static final double BORDERLINE_STANDARD_ERRORS = 2;

    /**
     * Compares the mean of {@code sample} with {@link #value}. If {@code alwaysAtBest} is set, an exact match does not
     * require {@link #MIN_RUNS} runs.
     */
    public JudgedValue judgeSample(Summary sample, boolean alwaysAtBest) {
        double difference = sample.mean() - value.doubleValue();
        double sampleDeviation = requireNonNullElse(sample.stdDev(), 0.0);
        double standardError = sampleDeviation / Math.sqrt(sample.count());
        double publishedError = runs.map(count -> deviation.orElse(sampleDeviation) / Math.sqrt(count))
                .orElse(0.0);
        int degreesOfFreedom = Math.max(1, Math.min(sample.count(), runs.orElse(sample.count())) - 1);
        double marginOfError = Interval.ofStudent(0, Math.hypot(standardError, publishedError), degreesOfFreedom)
                .high();
        double rounding = value.ulp().doubleValue() / 2;
        double excess = Math.abs(difference) - marginOfError - rounding;
        String reason = "the difference is " + NumberFormatter.formatMean(difference)
                + ", and chance and rounding allow " + NumberFormatter.formatMean(marginOfError + rounding);
        if (sample.count() < MIN_RUNS && !(alwaysAtBest && Math.abs(difference) <= rounding)) {
            return new JudgedValue(
                    sample.mean(),
                    sample.computeMeanInterval(),
                    ReproductionVerdict.CANNOT_TELL,
                    "a mean takes " + MIN_RUNS + " runs to judge",
                    false);
        }
        boolean tooWide = excess <= 0 && marginOfError > maxMarginOfError;
        boolean nearlyTooWide =
                excess <= 0 && standardError > 0 && Math.abs(marginOfError - maxMarginOfError) < maxMarginOfError / 4;
        return new JudgedValue(
                sample.mean(),
                sample.computeMeanInterval(),
                tooWide
                        ? ReproductionVerdict.CANNOT_TELL
                        : ReproductionVerdict.of(excess <= 0 ? 0 : direction * (int) Math.signum(difference)),
                reason + (tooWide ? ", which is too wide to confirm anything" : ""),
                Math.abs(excess) < BORDERLINE_STANDARD_ERRORS * standardError || nearlyTooWide);
    }
}
