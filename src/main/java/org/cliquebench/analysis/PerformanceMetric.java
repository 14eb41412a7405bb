package org.cliquebench.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cliquebench.results.GraphResults;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.ResultCell;
import org.cliquebench.results.SuccessfulRun;
import org.cliquebench.results.TaskResults;
import org.jspecify.annotations.Nullable;

/** A metric by which configurations are compared. Lower is better. */
public enum PerformanceMetric {
    /** The gap in percent. */
    GAP {
        @Override
        double[] computeRunValues(TaskResults task, ResultCell cell) {
            double[] gaps = task.getGaps(cell).toArray();
            return IntStream.range(0, cell.getAttemptCount())
                    .mapToDouble(run -> gaps[run % gaps.length])
                    .toArray();
        }
    },

    /**
     * The logarithm of the seconds to a run's best value, so that graphs have equal weight regardless of time scale.
     */
    TIME {
        @Override
        double[] computeRunValues(TaskResults task, ResultCell cell) {
            return computeLogCosts(
                    task,
                    cell,
                    run -> Math.max(MIN_SECONDS, run.getSecondsToBest()),
                    SuccessfulRun::seconds,
                    task.getBudget().selectClockLimitSeconds());
        }
    },

    /** The logarithm of {@link SuccessfulRun#getStepsToBest}. */
    STEPS {
        @Override
        double[] computeRunValues(TaskResults task, ResultCell cell) {
            return computeLogCosts(
                    task,
                    cell,
                    run -> (double) Math.max(1, run.getStepsToBest()),
                    run -> (double) run.steps(),
                    task.getBudget().maxSteps());
        }
    };

    /** A run that failed or missed the target costs this multiple of the budget, as in PAR10. */
    public static final int MISS_PENALTY = 10;

    /** The resolution of the run timer, in seconds. */
    private static final double MIN_SECONDS = 1e-6;

    abstract double[] computeRunValues(TaskResults task, ResultCell cell);

    /**
     * Returns the metric for each repetition, averaged over the tasks of {@code graph}. {@code configuration} must have
     * been run on all of them.
     */
    double[] computeRunValues(GraphResults graph, LabeledConfiguration configuration) {
        List<double[]> tasks = graph.tasks().stream()
                .map(task -> computeRunValues(task, task.getCell(configuration)))
                .toList();
        double[] values = computeElementwiseMean(tasks);
        // If repetition counts differ, values is shifted so that its mean includes the surplus repetitions.
        if (tasks.stream().allMatch(runs -> runs.length == values.length)) {
            return values;
        }
        double shift = tasks.stream()
                        .mapToDouble(PerformanceMetric::computeMean)
                        .average()
                        .orElseThrow()
                - computeMean(values);
        return Arrays.stream(values).map(value -> value + shift).toArray();
    }

    /**
     * Whether {@code first} and {@code second} are deterministic on all {@code graphs}, so that their difference has no
     * sampling noise. Always false for {@link #TIME}.
     */
    boolean isExact(List<GraphResults> graphs, LabeledConfiguration first, LabeledConfiguration second) {
        return this != TIME
                && graphs.stream()
                        .flatMap(graph -> graph.tasks().stream())
                        .allMatch(task -> task.getCell(first).isDeterministic()
                                && task.getCell(second).isDeterministic());
    }

    /**
     * Returns the logarithm of each run's {@code cost}, or of {@link #MISS_PENALTY} times the budget for an
     * unsuccessful run. The budget is the maximum of {@code limit}, if non-null, and the {@code length} of every run on
     * {@code task}.
     */
    private static double[] computeLogCosts(
            TaskResults task,
            ResultCell cell,
            ToDoubleFunction<SuccessfulRun> cost,
            ToDoubleFunction<SuccessfulRun> length,
            @Nullable Number limit) {
        double[] successes =
                cell.runs().stream().filter(task::isSuccess).mapToDouble(cost).toArray();
        double[] costs = Arrays.copyOf(successes, cell.getAttemptCount());
        if (successes.length < costs.length) {
            double budget = task.getCells().values().stream()
                    .flatMap(otherCell -> otherCell.runs().stream())
                    .mapToDouble(run -> Math.max(cost.applyAsDouble(run), length.applyAsDouble(run)))
                    .reduce(limit == null ? 0 : limit.doubleValue(), Math::max);
            Arrays.fill(costs, successes.length, costs.length, MISS_PENALTY * budget);
        }
        return Arrays.stream(costs).map(Math::log).toArray();
    }

    /** The element-wise mean of {@code arrays}, up to the length of the shortest. */
    static double[] computeElementwiseMean(List<double[]> arrays) {
        return IntStream.range(
                        0, arrays.stream().mapToInt(array -> array.length).min().orElseThrow())
                .mapToDouble(index ->
                        arrays.stream().mapToDouble(array -> array[index]).sum() / arrays.size())
                .toArray();
    }

    static double computeMean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }
}
