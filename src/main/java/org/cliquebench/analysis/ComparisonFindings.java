package org.cliquebench.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.ResultCell;
import org.cliquebench.results.SweepResults;
import org.cliquebench.results.TaskResults;
import org.cliquebench.stats.HolmCorrection;
import org.jspecify.annotations.Nullable;

/** Derives from a leaderboard's contrasts which configuration is better on its graphs, and on similar graphs. */
final class ComparisonFindings {
    /**
     * The run time ratio above which {@link #findFasterSolver} reports a solver. It exceeds the variation in the times
     * of short runs between sweeps.
     */
    private static final double MAX_RUN_TIME_RATIO = 4;

    private final SweepResults results;
    private final Leaderboard leaderboard;
    private final List<Contrast> contrasts;
    private final List<TaskResults> tasks;

    ComparisonFindings(SweepResults results, Leaderboard leaderboard) {
        this.results = results;
        this.leaderboard = leaderboard;
        this.contrasts = leaderboard.listPrimaryContrasts();
        this.tasks = leaderboard.graphs().stream()
                .flatMap(graph -> graph.tasks().stream())
                .toList();
    }

    List<ReportFinding> listFindings() {
        ReportFinding.Ranking ranking = createRanking();
        List<ReportFinding> findings = new ArrayList<>(List.of(createHeadline(ranking)));
        if (!contrasts.isEmpty()) {
            findings.add(createGeneralization(ranking));
        }
        int omittedConfigurations =
                results.configurations().size() - leaderboard.entries().size();
        int omittedInstances = results.listMeasuredTasks().size() - tasks.size();
        if (omittedConfigurations + omittedInstances > 0) {
            findings.add(new ReportFinding.LeaderboardOmissions(omittedConfigurations, omittedInstances));
        }
        boolean isDeterministic = tasks.stream()
                .flatMap(task -> task.getCells().values().stream())
                .allMatch(ResultCell::isDeterministic);
        if (!contrasts.isEmpty() && !isDeterministic && !leaderboard.testable()) {
            findings.add(new ReportFinding.TooFewRuns());
        }
        return findings;
    }

    private ReportFinding.Ranking createRanking() {
        LabeledConfiguration leader = leaderboard.getBestEntry().configuration();
        Map<String, Object> unlabeled = leader.selectParameters(
                LabeledConfiguration.findVariedParameters(leader.getSolver(), results.configurations()));
        unlabeled.keySet().removeIf(name -> leader.label().contains(name + "="));
        Optional<EarlyStop> earlyStop = contrasts.stream()
                .flatMap(contrast -> findEarlyStop(contrast).stream())
                .findFirst();
        return new ReportFinding.Ranking(
                leaderboard,
                unlabeled,
                ScopeFindings.comparesStepsOfSolvers(results) && earlyStop.isEmpty(),
                tasks.stream().allMatch(task -> task.getBestKnown().isPresent()),
                earlyStop.orElse(null));
    }

    private Optional<EarlyStop> findEarlyStop(Contrast contrast) {
        LabeledConfiguration other = leaderboard.getEntry(contrast.second()).configuration();
        return contrast.hasFirstBetterMean()
                ? EarlyStop.detectEarlyStop(tasks, leaderboard.reference(), other)
                : EarlyStop.detectEarlyStop(tasks, other, leaderboard.reference());
    }

    private ReportFinding createHeadline(ReportFinding.Ranking ranking) {
        if (contrasts.isEmpty()) {
            return tasks.getFirst()
                    .findMeasuredCell(leaderboard.reference())
                    .filter(_ -> results.tasks().size() == 1)
                    .<ReportFinding>map(cell -> new ReportFinding.SingleCell(
                            ranking, cell, tasks.getFirst().getBestFoundValue()))
                    .orElseGet(() -> new ReportFinding.SingleConfiguration(ranking));
        }
        if (leaderboard.hasBaseline()) {
            return new ReportFinding.BaselineComparison(
                    ranking,
                    findDifferences(contrast -> !contrast.hasFirstBetterMean()),
                    findDifferences(Contrast::hasFirstBetterMean),
                    filterContrasts(contrast -> !contrast.significant()));
        }
        ReportFinding.Differences worse = findDifferences(_ -> true);
        if (!worse.contrasts().isEmpty()) {
            return new ReportFinding.SignificantLead(ranking, worse, findFasterSolver(worse.contrasts()));
        }
        return contrasts.stream().allMatch(contrast -> contrast.p() == null)
                ? new ReportFinding.UntestedLead(ranking, contrasts.getFirst())
                : new ReportFinding.InconclusiveLead(ranking);
    }

    /**
     * Under equal step budgets, returns the best other solver in {@code worse}, if the best configuration's run time
     * exceeds {@link #MAX_RUN_TIME_RATIO} times that solver's; otherwise null.
     */
    private @Nullable String findFasterSolver(List<Contrast> worse) {
        Leaderboard.Entry leader = leaderboard.getBestEntry();
        return worse.stream()
                .filter(contrast -> contrast.timeRatio() == null && ScopeFindings.comparesStepsOfSolvers(results))
                .map(contrast -> leaderboard.getEntry(contrast.second()))
                .filter(other -> !other.configuration()
                        .getSolver()
                        .equals(leader.configuration().getSolver()))
                .findFirst()
                .filter(other -> other.seconds() > 0 && leader.seconds() > MAX_RUN_TIME_RATIO * other.seconds())
                .map(other -> other.configuration().getSolver())
                .orElse(null);
    }

    private ReportFinding createGeneralization(ReportFinding.Ranking ranking) {
        if (contrasts.stream().anyMatch(Contrast::generalizesToOtherGraphs)) {
            return new ReportFinding.Generalization(
                    ranking,
                    filterContrasts(contrast -> contrast.generalizesToOtherGraphs() && contrast.hasFirstBetterMean()),
                    filterContrasts(contrast -> contrast.generalizesToOtherGraphs() && !contrast.hasFirstBetterMean()),
                    filterContrasts(contrast -> !contrast.generalizesToOtherGraphs()));
        }
        double testCount = contrasts.size() * (leaderboard.hasBaseline() ? 1 : (contrasts.size() + 1) / 2.0);
        int minGraphCount =
                1 + (int) Math.ceil(Math.log(testCount / HolmCorrection.SIGNIFICANCE_LEVEL) / Math.log(2) + 1e-9);
        return new ReportFinding.InconclusiveGeneralization(leaderboard.graphs().size(), minGraphCount);
    }

    private ReportFinding.Differences findDifferences(Predicate<Contrast> direction) {
        List<Contrast> significant = filterContrasts(direction.and(Contrast::significant));
        return new ReportFinding.Differences(
                significant, significant.isEmpty() ? null : findDominantGraph(significant.getFirst()));
    }

    private @Nullable String findDominantGraph(Contrast contrast) {
        PerformanceMetric measure = leaderboard.getMeasure(contrast);
        LabeledConfiguration other = leaderboard.getEntry(contrast.second()).configuration();
        double[] leads = leaderboard.graphs().stream()
                .mapToDouble(graph -> (contrast.hasFirstBetterMean() ? 1 : -1)
                        * (PerformanceMetric.computeMean(measure.computeRunValues(graph, other))
                                - PerformanceMetric.computeMean(
                                        measure.computeRunValues(graph, leaderboard.reference()))))
                .toArray();
        return DominantGraph.findDominantGraph(leads)
                .map(graph -> leaderboard.graphs().get(graph.index()).name())
                .orElse(null);
    }

    private List<Contrast> filterContrasts(Predicate<Contrast> filter) {
        return contrasts.stream().filter(filter).toList();
    }
}
