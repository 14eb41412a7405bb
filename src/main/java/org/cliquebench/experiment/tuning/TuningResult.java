package org.cliquebench.experiment.tuning;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.PlannedTask;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.experiment.plan.TuningObjective;
import org.cliquebench.experiment.run.RunCache;
import org.cliquebench.experiment.run.RunCache.RunSummary;
import org.cliquebench.experiment.store.ExperimentManifest;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.MessageFormatter;
import org.jspecify.annotations.Nullable;

/**
 * The content of tuning.json: the winner, and its comparison with the default on held-out instances and seeds. Without
 * a default, {@code meanGainPercent} and {@code p} are null and {@code verdict} is "measured".
 *
 * @param meanGainPercent the winner's mean improvement in value over paired runs
 * @param p the p-value of the held-out report's contrast; null if nothing was tested
 * @param aim null if the objective is the solution value
 * @param toTarget the verdict as a sentence, if the objective is the time or steps to the target
 * @param defaultOutside the default's values that lie outside the ranges, if it beat the winner in the races
 */
public record TuningResult(
        int formatVersion,
        String solver,
        Map<String, Object> parameters,
        int tuningRuns,
        int judgingRuns,
        int failedRuns,
        @Nullable BigInteger gridRuns,
        List<String> heldOut,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double meanGainPercent,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double p,
        String verdict,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String aim,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String toTarget,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Object> defaultOutside) {
    /** The result of the races, and their number of failed runs. */
    public record SearchResult(IteratedRacing.RacingResult result, int failedRuns) {}

    /** The winner's result in the held-out report. The components are those of {@link TuningResult}. */
    public record HeldOutResult(
            int failedRuns,
            @Nullable Double meanGainPercent,
            @Nullable Double p,
            String verdict,
            @Nullable String toTarget) {}

    public static SearchResult runSearch(TuningRequest request, RunCache runs, Diagnostics diagnostics) {
        List<PlannedTask> tasks = request.training().tasks();
        int[] failureCount = {0};
        IteratedRacing.BlockRunner runner = (configurations, block) -> {
            int task = block % tasks.size();
            List<Optional<RunSummary>> outcomes = runs.getOrComputeSummaries(
                    configurations.stream()
                            .map(configuration -> new Plan.PlannedConfiguration(
                                    null, request.solver().createAlgorithm(configuration)))
                            .toList(),
                    task,
                    block / tasks.size() + 1);
            failureCount[0] += countFailures(outcomes);
            return new BlockScorer(request.aim())
                    .scoreBlock(outcomes, tasks.get(task).key().problem().isMinimisation());
        };
        IteratedRacing.RacingResult result = new IteratedRacing(
                        request.space(), request.budget(), request.training().seed(), runner, diagnostics)
                .runRaces(request.defaultConfiguration());
        return new SearchResult(result, failureCount[0]);
    }

    /**
     * Plans the runs of the default, if any, and of {@code winner} on the held-out instances. Equal configurations run
     * once.
     */
    public static Plan planHeldOutRuns(TuningRequest request, Map<String, Object> winner) {
        Plan training = request.training();
        List<Plan.PlannedConfiguration> configurations = new ArrayList<>();
        request.defaultConfiguration()
                .ifPresent(defaultConfiguration -> configurations.add(new Plan.PlannedConfiguration(
                        "defaults", request.solver().createAlgorithm(defaultConfiguration))));
        Plan.PlannedConfiguration tuned =
                new Plan.PlannedConfiguration("tuned", request.solver().createAlgorithm(winner));
        if (configurations.stream()
                .noneMatch(defaultConfiguration -> defaultConfiguration.getKey().equals(tuned.getKey()))) {
            configurations.add(tuned);
        }
        return new Plan(
                training.name(),
                request.heldOut(),
                configurations,
                training.runs(),
                training.seed() + 1,
                training.limits());
    }

    public static TuningResult of(TuningRequest request, SearchResult search, Plan heldOutPlan, HeldOutResult heldOut) {
        return new TuningResult(
                ExperimentManifest.FORMAT_VERSION,
                request.solver().example().getKey().solver(),
                request.solver().listParameters(search.result().winner()),
                search.result().runs(),
                heldOutPlan.getRunCount(),
                search.failedRuns() + heldOut.failedRuns(),
                request.gridRuns().orElse(null),
                request.heldOut().stream().map(PlannedTask::getName).distinct().toList(),
                heldOut.meanGainPercent(),
                heldOut.p(),
                heldOut.verdict(),
                request.aim() == TuningObjective.VALUE ? null : request.aim().toString(),
                heldOut.toTarget(),
                request.defaultConfiguration()
                        .filter(defaultConfiguration -> search.result().eliminated())
                        .map(request.space()::findOutOfRangeValues)
                        .orElse(Map.of()));
    }

    public Optional<String> formatRangeWarning() {
        return Optional.of(defaultOutside)
                .filter(values -> !values.isEmpty())
                .map(values -> "The default beat the winner in the races, but lies outside the ranges, with "
                        + SolverKey.formatPairs(values) + ". Keep the default, or widen the ranges.");
    }

    public String formatRunCounts() {
        return "Tuning took " + MessageFormatter.formatCount(tuningRuns, "run") + " and judging " + judgingRuns
                + (gridRuns == null ? "." : String.format(Locale.ROOT, "; the grid would take %,d.", gridRuns));
    }

    private static int countFailures(List<Optional<RunSummary>> runs) {
        return (int) runs.stream().filter(Optional::isEmpty).count();
    }
}
