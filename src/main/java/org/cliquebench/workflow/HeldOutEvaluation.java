package org.cliquebench.workflow;

import static java.util.stream.Collectors.toMap;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.analysis.Contrast;
import org.cliquebench.analysis.Leaderboard;
import org.cliquebench.analysis.ReportFinding;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.TuningObjective;
import org.cliquebench.experiment.run.Sweep;
import org.cliquebench.experiment.tuning.TuningRequest;
import org.cliquebench.experiment.tuning.TuningResult;
import org.cliquebench.report.FindingFormatter;
import org.cliquebench.report.ReportDirectories;
import org.cliquebench.report.ReportRequest;
import org.cliquebench.results.ResultCell;
import org.cliquebench.results.SuccessfulRun;
import org.cliquebench.results.TaskResults;
import org.cliquebench.stats.OptimizationObjective;
import org.cliquebench.util.MessageFormatter;
import org.cliquebench.util.NumberFormatter;

/**
 * Runs the tuned and the default configuration on the held-out instances, and derives the verdict from their report.
 */
public final class HeldOutEvaluation {
    private final TuningRequest request;
    private final Plan plan;
    private final ReportedSweep report;

    private HeldOutEvaluation(TuningRequest request, Plan plan, ReportedSweep report) {
        this.request = request;
        this.plan = plan;
        this.report = report;
    }

    /**
     * Runs {@code plan} and writes its report. Its first configuration is the default, if there is one, and the last is
     * the tuned one.
     */
    public static HeldOutEvaluation runEvaluation(
            TuningRequest request,
            Plan plan,
            ReportDirectories directories,
            Sweep.Options options,
            boolean plots,
            Sweep.Listener listener) {
        ReportRequest reportRequest =
                ReportRequest.createDefaultRequest(plots).withTuning(Optional.empty(), Optional.of(request.aim()));
        return new HeldOutEvaluation(
                request,
                plan,
                ReportedSweep.runSweepAndWriteReport(
                        plan, Optional.empty(), directories, options, reportRequest, listener));
    }

    public TuningResult.HeldOutResult getResult() {
        boolean hasDefault = request.defaultConfiguration().isPresent();
        return new TuningResult.HeldOutResult(
                Math.toIntExact(report.failedRuns()),
                hasDefault ? computeMeanGainPercent() : null,
                findContrast().map(Contrast::p).orElse(null),
                hasDefault ? getVerdict() : "measured",
                request.aim() == TuningObjective.VALUE ? null : getConclusion().getFirst());
    }

    /**
     * Returns the report's conclusion. For a time-to-target objective, the first line adds the success count and
     * median.
     */
    public List<String> getConclusion() {
        List<String> lines = report.statistics()
                .streamFindings(ReportFinding.Kind.ANSWER)
                .map(FindingFormatter::formatFinding)
                .toList();
        if (request.aim() == TuningObjective.VALUE) {
            return lines;
        }
        String first = (lines.isEmpty() ? "" : lines.getFirst() + " ")
                + "The winner " + describeSuccesses(plan.configurations().getLast())
                + (plan.configurations().size() == 1
                        ? ""
                        : " The default "
                                + describeSuccesses(plan.configurations().getFirst()));
        return Stream.concat(Stream.of(first), lines.stream().skip(1)).toList();
    }

    private String getVerdict() {
        return findContrast()
                .filter(contrast -> getLeaderboard().isConclusive(contrast))
                .map(contrast -> isWinner(contrast.first()) == contrast.hasFirstBetterMean() ? "better" : "worse")
                .orElse("undecided");
    }

    private Optional<Contrast> findContrast() {
        return report.statistics().leaderboards().overall().stream()
                .flatMap(board -> board.listPrimaryContrasts().stream())
                .filter(contrast -> isWinner(contrast.first()) != isWinner(contrast.second()))
                .findFirst();
    }

    private Leaderboard getLeaderboard() {
        return report.statistics().leaderboards().overall().orElseThrow();
    }

    private boolean isWinner(String label) {
        return getLeaderboard()
                .getEntry(label)
                .configuration()
                .key()
                .equals(plan.configurations().getLast().getKey());
    }

    private double computeMeanGainPercent() {
        return report.results().listMeasuredTasks().stream()
                .flatMapToDouble(this::computeGains)
                .average()
                .orElse(0);
    }

    /**
     * Returns the winner's gain in each repetition, in percent of the default's value. A failed run has the objective's
     * failure value. Where the default failed, the denominator is the worst value on {@code task}.
     */
    private DoubleStream computeGains(TaskResults task) {
        Map<Integer, Double> defaults =
                getValuesByRepetition(task, plan.configurations().getFirst());
        Map<Integer, Double> winners =
                getValuesByRepetition(task, plan.configurations().getLast());
        OptimizationObjective objective = task.getObjective();
        double failureValue = objective.getFailureValue();
        double worstValue = Stream.concat(defaults.values().stream(), winners.values().stream())
                .max(Comparator.comparingDouble(objective::toGap))
                .orElseThrow();
        return IntStream.rangeClosed(1, plan.runs()).mapToDouble(repetition -> {
            double base = defaults.getOrDefault(repetition, worstValue);
            double difference =
                    winners.getOrDefault(repetition, failureValue) - defaults.getOrDefault(repetition, failureValue);
            return (objective.minimises() ? -100 : 100) * difference / (base == 0 ? 1 : Math.abs(base));
        });
    }

    private static Map<Integer, Double> getValuesByRepetition(
            TaskResults task, Plan.PlannedConfiguration configuration) {
        return streamRuns(task, configuration)
                .collect(toMap(SuccessfulRun::repetition, run -> run.value().doubleValue()));
    }

    /**
     * Formats the success count and median cost of {@code configuration}. The median includes the unsuccessful runs, so
     * it exists only if more than half reached the target.
     */
    private String describeSuccesses(Plan.PlannedConfiguration configuration) {
        double[] costs = report.results().tasks().stream()
                .flatMap(task -> streamRuns(task, configuration).filter(task::isSuccess))
                .mapToDouble(run ->
                        request.aim() == TuningObjective.TIME ? run.getSecondsToBest() : (double) run.getStepsToBest())
                .sorted()
                .toArray();
        int runCount = plan.tasks().size() * plan.runs();
        String successes =
                "reached the target in " + costs.length + " of " + MessageFormatter.formatCount(runCount, "run");
        if (costs.length <= runCount / 2) {
            return successes + ".";
        }
        double median = (costs[(runCount - 1) / 2] + costs[runCount / 2]) / 2;
        return successes + ", after a median of " + NumberFormatter.formatSignificantDigits(median)
                + (request.aim() == TuningObjective.TIME ? " s." : " steps.");
    }

    private static Stream<SuccessfulRun> streamRuns(TaskResults task, Plan.PlannedConfiguration configuration) {
        return task.getCells().values().stream()
                .filter(cell -> cell.configuration().key().equals(configuration.getKey()))
                .map(ResultCell::runs)
                .flatMap(List::stream);
    }
}
