package org.cliquebench.analysis;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cliquebench.experiment.plan.TuningObjective;
import org.cliquebench.results.GraphResults;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.PublishedResult;
import org.cliquebench.results.SweepResults;
import org.cliquebench.results.TaskResults;
import org.cliquebench.stats.HolmCorrection;
import org.jspecify.annotations.Nullable;

/** The complete analysis of a set of runs. Its JSON properties are keys of statistics.json. */
@JsonPropertyOrder({"leaderboard", "contrasts", "timeContrasts"})
public record SweepStatistics(
        @JsonIgnore String name,
        long runs,
        long failedRuns,
        long missingRuns,
        double significanceLevel,
        @JsonIgnore List<ReportFinding> findings,
        @Nullable String baseline,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable TuningObjective aim,
        @JsonIgnore Leaderboards leaderboards,
        @JsonIgnore ConfigurationSelector highlights,
        List<CellStatistics> cells,
        List<ParameterEffect> parameterEffects,
        List<ParameterImportance> parameterImportance,
        List<ConfigurationRecommendation> recommendations,
        List<PublishedResult> published,
        List<RecordCandidate> possibleRecords,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<CostEstimate> costs,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<GrowthCurve> growth) {
    public static final int MAX_TOP_CONFIGURATIONS = 10;

    /**
     * Selects up to {@link #MAX_TOP_CONFIGURATIONS} configurations for the short leaderboard in report.html and the terminal
     * output.
     */
    public List<LabeledConfiguration> selectTopConfigurations() {
        return leaderboards
                .overall()
                .map(board -> ConfigurationSelector.of(board).selectConfigurations(MAX_TOP_CONFIGURATIONS))
                .orElse(List.of());
    }

    /**
     * Returns the {@code ANSWER} findings and the first {@code PARAMETERS} finding, which are shown at the top of
     * report.html.
     */
    public List<ReportFinding> listHeadlineFindings() {
        return Stream.concat(
                        streamFindings(ReportFinding.Kind.ANSWER),
                        streamFindings(ReportFinding.Kind.PARAMETERS).limit(1))
                .toList();
    }

    public Stream<ReportFinding> streamFindings(ReportFinding.Kind kind) {
        return findings.stream().filter(finding -> finding.getKind() == kind);
    }

    @JsonProperty
    public List<Leaderboard.Entry> leaderboard() {
        return leaderboards.overall().map(Leaderboard::entries).orElse(List.of());
    }

    @JsonProperty
    public List<Contrast> contrasts() {
        return leaderboards.overall().map(Leaderboard::contrasts).orElse(List.of());
    }

    @JsonProperty
    public List<Contrast> timeContrasts() {
        return leaderboards.overall().map(Leaderboard::timeContrasts).orElse(List.of());
    }

    @JsonProperty
    public List<Leaderboards.InstanceLeaderboard> instanceContrasts() {
        return leaderboards.byInstance();
    }

    public static SweepStatistics of(SweepResults results, AnalysisOptions options) {
        List<TaskResults> tasks = results.listMeasuredTasks();
        List<SweepDesign> designs = SweepDesign.of(results);
        TestFamilies testFamilies = TestFamilies.of(results, !designs.isEmpty());
        Optional<LabeledConfiguration> baseline = options.baseline();
        boolean requiresAnova = designs.stream().anyMatch(SweepDesign::requiresAnova);
        Leaderboards leaderboards =
                Leaderboards.of(results, options, requiresAnova ? testFamilies.getContrastAlphaFraction() : 1);
        List<GraphResults> graphs = results.groupTasksByGraph();
        List<ParameterImportance> importance = FunctionalAnova.of(designs, graphs, testFamilies, leaderboards);
        List<ConfigurationRecommendation> recommendations = designs.stream()
                .flatMap(design -> leaderboards
                        .overall()
                        .flatMap(board -> ConfigurationRecommendation.of(design, results, importance, board))
                        .stream())
                .toList();
        List<RecordCandidate> records = tasks.stream()
                .flatMap(task -> RecordCandidate.of(task).stream())
                .toList();

        List<ReportFinding> findings = new ArrayList<>();
        if (options.winner().isPresent()) {
            options.winner().get().trial().forEach(text -> findings.add(new ReportFinding.TuningVerdict(text)));
        } else {
            leaderboards
                    .overall()
                    .ifPresent(board -> findings.addAll(new ComparisonFindings(results, board).listFindings()));
        }
        leaderboards
                .overall()
                .ifPresent(board -> designs.stream()
                        .sorted(Comparator.comparing(design -> !design.configurations()
                                .contains(board.getBestEntry().configuration())))
                        .map(design -> new SweepFindings(design, graphs, board, importance))
                        .forEach(sweep -> findings.addAll(sweep.listFindings(recommendations))));
        findings.addAll(new ScopeFindings(results).listFindings(options.published(), records));
        List<CostEstimate> costs = CostEstimate.of(results, options.costs());
        List<CostEstimate> meanCosts =
                costs.stream().filter(cost -> cost.task() == null).toList();
        if (meanCosts.size() > 1) {
            findings.add(new ReportFinding.ParetoFront(meanCosts));
        }
        return new SweepStatistics(
                results.name(),
                results.countRuns(),
                results.countFailures(),
                results.missingRuns(),
                HolmCorrection.SIGNIFICANCE_LEVEL,
                findings,
                baseline.map(LabeledConfiguration::label).orElse(null),
                options.aim().orElse(null),
                leaderboards,
                ConfigurationSelector.of(results, leaderboards.overall(), baseline),
                results.tasks().stream()
                        .flatMap(task -> task.getCells().values().stream().map(cell -> CellStatistics.of(task, cell)))
                        .toList(),
                ParameterEffect.of(results, designs, importance),
                importance,
                recommendations,
                options.published(),
                records,
                costs,
                GrowthCurve.of(results));
    }
}
