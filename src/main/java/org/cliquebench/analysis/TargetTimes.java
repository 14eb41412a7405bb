package org.cliquebench.analysis;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.ResultCell;
import org.cliquebench.results.SuccessfulRun;
import org.cliquebench.results.TaskResults;

/** Empirical distributions of the time that runs take to reach a target value. */
public final class TargetTimes {
    /** The gaps of the targets from the best value, in percent. */
    private static final List<Integer> TARGET_GAPS = List.of(0, 1, 2, 5, 10);

    /**
     * A time is negligible if it is below both this number of seconds and {@link #NEGLIGIBLE_RATIO} times the maximum
     * time.
     */
    private static final double NEGLIGIBLE_SECONDS = 1e-4;

    private static final double NEGLIGIBLE_RATIO = 0.01;

    private TargetTimes() {}

    /** The values of the successful trials among {@code trialCount}, in ascending order. */
    public static final class Distribution {
        private final double[] values;
        private final int trialCount;

        Distribution(DoubleStream values, int trialCount) {
            this.values = values.sorted().toArray();
            this.trialCount = trialCount;
        }

        public DoubleStream streamValues() {
            return Arrays.stream(values);
        }

        public double toPercentage(int count) {
            return 100.0 * count / trialCount;
        }
    }

    public static Distribution computeTimesToTarget(TaskResults task, ResultCell cell) {
        return new Distribution(
                Arrays.stream(cell.listSecondsToTarget(task.getReachedTarget(), task.getProblem())),
                cell.getAttemptCount());
    }

    /**
     * Pools the times of {@code configuration} to each of {@link #TARGET_GAPS}. It must have been run on all
     * {@code tasks}.
     */
    public static Distribution computeTimesToTargets(List<TaskResults> tasks, LabeledConfiguration configuration) {
        DoubleStream.Builder seconds = DoubleStream.builder();
        int trialCount = 0;
        for (TaskResults task : tasks) {
            BigDecimal best = task.getReachedTarget();
            for (int gap : TARGET_GAPS) {
                BigDecimal offset =
                        best.abs().multiply(BigDecimal.valueOf(task.getProblem().isMinimisation() ? gap : -gap, 2));
                Arrays.stream(task.getCell(configuration).listSecondsToTarget(best.add(offset), task.getProblem()))
                        .forEach(seconds);
                trialCount += task.getCell(configuration).getAttemptCount();
            }
        }
        return new Distribution(seconds.build(), trialCount);
    }

    /** Returns each configuration's ratios of expected time to the fastest one's, on the tasks where it reached the target. */
    public static Map<LabeledConfiguration, Distribution> computeRatiosToFastest(List<TaskResults> tasks) {
        Map<LabeledConfiguration, DoubleStream.Builder> ratios = new HashMap<>();
        for (TaskResults task : tasks) {
            Map<LabeledConfiguration, Double> times = new HashMap<>();
            task.getCells().forEach((configuration, cell) -> {
                ratios.putIfAbsent(configuration, DoubleStream.builder());
                cell.computeExpectedSecondsToTarget(task.getReachedTarget(), task.getProblem())
                        .ifPresent(time -> times.put(configuration, time));
            });
            double threshold = computeNegligibleThreshold(
                    findMaxTime(times.values().stream().mapToDouble(time -> time)));
            times.replaceAll((_, time) -> Math.max(time, threshold));
            double fastest = times.values().stream().reduce(Double.MAX_VALUE, Math::min);
            times.forEach((configuration, time) ->
                    requireNonNull(ratios.get(configuration)).add(time / fastest));
        }
        Map<LabeledConfiguration, Distribution> distributions = new HashMap<>();
        ratios.forEach((configuration, values) ->
                distributions.put(configuration, new Distribution(values.build(), tasks.size())));
        return distributions;
    }

    /** If every run of {@code configuration} on {@code task} failed, returns the mean duration of the runs instead. */
    public static double computeMedianSecondsToBest(TaskResults task, LabeledConfiguration configuration) {
        ResultCell cell = task.getCell(configuration);
        return cell.runs().isEmpty()
                ? cell.computeMeanSeconds()
                : cell.summarizeRuns(SuccessfulRun::getSecondsToBest).median();
    }

    /** Returns the {@code seconds} that are not negligible, or only {@link #NEGLIGIBLE_SECONDS} if none is positive. */
    public static DoubleStream excludeNegligibleTimes(DoubleStream seconds) {
        double[] times = seconds.toArray();
        double max = findMaxTime(Arrays.stream(times));
        return DoubleStream.concat(
                DoubleStream.of(max), Arrays.stream(times).filter(time -> time >= computeNegligibleThreshold(max)));
    }

    private static double findMaxTime(DoubleStream seconds) {
        return seconds.filter(time -> time > 0).max().orElse(NEGLIGIBLE_SECONDS);
    }

    private static double computeNegligibleThreshold(double maxSeconds) {
        return Math.min(NEGLIGIBLE_SECONDS, maxSeconds * NEGLIGIBLE_RATIO);
    }
}
