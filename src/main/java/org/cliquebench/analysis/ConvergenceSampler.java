package org.cliquebench.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.experiment.plan.Limits;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.ResultCell;
import org.cliquebench.results.SuccessfulRun;
import org.cliquebench.results.TaskResults;
import org.cliquebench.stats.Summary;

/**
 * Statistics of the best value so far, as a function of the position in a run.
 *
 * @param bySteps whether a position is a step count; otherwise it is a time in seconds
 * @param minPosition the lowest position to sample, which is positive
 */
public record ConvergenceSampler(boolean bySteps, double minPosition) {
    private static final int CURVE_SEGMENTS = 50;

    /** The quartiles of the best values of a cell's runs at {@code position}. */
    public record Sample(double position, double median, double q1, double q3) {}

    /**
     * Whether {@code budget} has no time limit and all {@code configurations} have the same built-in solver. Step
     * counts are machine-independent, but are comparable only within one built-in solver.
     */
    public static boolean isStepBased(Limits budget, Collection<LabeledConfiguration> configurations) {
        return budget.selectClockLimitSeconds() == null
                && configurations.stream()
                                .map(LabeledConfiguration::getSolver)
                                .distinct()
                                .count()
                        == 1
                && configurations.stream()
                        .noneMatch(configuration -> configuration.key().isExternal());
    }

    /**
     * Returns the value that represents a failed run. It is worse than all {@code values} of {@code cells}, by at least
     * a fifth of their range.
     */
    public static double computeFailureValue(
            TaskResults task, List<ResultCell> cells, Function<SuccessfulRun, DoubleStream> values) {
        DoubleSummaryStatistics range =
                streamRuns(cells).flatMapToDouble(values).summaryStatistics();
        double minOffset = task.getMetadata().weighted() ? 0.01 * Math.abs(range.getMax()) : 1;
        double offset = Math.max(minOffset, (range.getMax() - range.getMin()) / 5);
        return task.getProblem().isMinimisation() ? range.getMax() + offset : range.getMin() - offset;
    }

    /** Summarizes {@code value} over the runs of {@code cell}, with {@code failureValue} for each failed run. */
    public static Summary summarizeValues(ResultCell cell, ToDoubleFunction<SuccessfulRun> value, double failureValue) {
        DoubleStream failures = cell.failures().stream().mapToDouble(_ -> failureValue);
        return Summary.of(DoubleStream.concat(cell.runs().stream().mapToDouble(value), failures)
                .toArray());
    }

    /** Returns {@code segmentCount + 1} values with a constant ratio, from exactly {@code start} to exactly {@code end}. */
    public static List<Double> createGeometricSequence(double start, double end, int segmentCount) {
        return IntStream.rangeClosed(0, segmentCount)
                .mapToObj(i -> i == segmentCount ? end : start * Math.pow(end / start, (double) i / segmentCount))
                .toList();
    }

    /**
     * Samples {@code cell} from the upper quartile of its first trace positions to the end of its longest run. Omits
     * each sample that equals the previous one, except for the last.
     */
    public List<Sample> computeQuartileCurve(ResultCell cell, double failureValue) {
        double start =
                Math.max(minPosition, cell.summarizeRuns(this::getFirstPosition).q3());
        double end = Math.max(start, cell.summarizeRuns(this::getLastPosition).max());
        List<Sample> samples = new ArrayList<>();
        for (double position : createGeometricSequence(start, end, CURVE_SEGMENTS)) {
            Summary values =
                    summarizeValues(cell, run -> run.trace().getValueAt(position, bySteps, failureValue), failureValue);
            Sample previous = samples.isEmpty() ? null : samples.getLast();
            if (previous == null
                    || position == end
                    || previous.median != values.median()
                    || previous.q1 != values.q1()
                    || previous.q3 != values.q3()) {
                samples.add(new Sample(position, values.median(), values.q1(), values.q3()));
            }
        }
        return samples;
    }

    /**
     * Returns {@code count} positions, from the median first trace position of {@code cells} to the end of their
     * longest run.
     */
    public List<Double> selectPositions(List<ResultCell> cells, int count) {
        double[] firstPositions =
                streamRuns(cells).mapToDouble(this::getFirstPosition).toArray();
        double start = firstPositions.length == 0
                ? minPosition
                : Math.max(minPosition, Summary.of(firstPositions).median());
        double end = streamRuns(cells).mapToDouble(this::getLastPosition).reduce(2 * start, Math::max);
        return createGeometricSequence(start, end, count - 1);
    }

    /**
     * Returns the mean gap in percent, to three decimals, at each of {@code positions}; empty if {@code configuration}
     * was not run on {@code task}.
     */
    public List<Float> computeMeanGaps(TaskResults task, LabeledConfiguration configuration, List<Double> positions) {
        ResultCell cell = task.getCells().get(configuration);
        if (cell == null) {
            return List.of();
        }
        double failureValue = task.toValue(task.getFailureGap());
        double valuePerPercent = task.toValue(1) - task.toValue(0);
        List<Float> gaps = new ArrayList<>();
        for (double position : positions) {
            double sum = cell.runs().stream()
                    .mapToDouble(run -> run.trace().getValueAt(position, bySteps, failureValue))
                    .sum();
            double mean = (sum + cell.failures().size() * failureValue) / cell.getAttemptCount();
            gaps.add((float) Math.rint((mean - task.toValue(0)) / valuePerPercent * 1000) / 1000);
        }
        return gaps;
    }

    private static Stream<SuccessfulRun> streamRuns(List<ResultCell> cells) {
        return cells.stream().flatMap(cell -> cell.runs().stream());
    }

    private double getFirstPosition(SuccessfulRun run) {
        return run.trace().getPosition(0, bySteps);
    }

    private double getLastPosition(SuccessfulRun run) {
        return bySteps ? (double) run.steps() : run.seconds();
    }
}
