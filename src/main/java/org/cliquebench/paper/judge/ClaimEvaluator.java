package org.cliquebench.paper.judge;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.paper.file.Claim;
import org.cliquebench.paper.file.PaperTableSpec;
import org.cliquebench.paper.file.PublishedMeasure;
import org.cliquebench.report.plot.EstimateLinePlot;
import org.cliquebench.results.SuccessfulRun;
import org.cliquebench.stats.Estimate;
import org.cliquebench.stats.Summary;
import org.cliquebench.util.MessageFormatter;
import org.cliquebench.util.NumberFormatter;

/** Tests a claim on runs that are paired by instance and seed, or per graph against a published column. */
public final class ClaimEvaluator {
    private final String paper;
    private final Claim claim;
    private final List<PaperTableSpec> tables;
    private final StudyResults results;
    private final List<String> claimInstances;

    public ClaimEvaluator(String paper, Claim claim, List<PaperTableSpec> tables, StudyResults results) {
        this.tables = tables;
        this.paper = paper;
        this.claim = claim;
        this.results = results;
        this.claimInstances = claim.selectInstances(results.instances());
    }

    public List<VerdictRow> computeVerdicts() {
        if (claim.printed().isPresent()) {
            return List.of(judgeAgainstColumn(claim.printed().get()));
        }
        return claim.eachInstance()
                ? claimInstances.stream()
                        .map(instance -> judgeInstances(instance, List.of(instance)))
                        .toList()
                : List.of(judgeInstances(
                        claimInstances.size() == 1 ? claimInstances.get(0) : claimInstances.size() + " instances",
                        claimInstances));
    }

    /**
     * Returns the mean metric of each configuration or, if {@code eachInstance} is set, one series per configuration
     * with a point per instance.
     */
    public Optional<EstimateLinePlot> createCurves() {
        Map<String, List<CellResults>> groups = groupCells(claimInstances);
        Map<String, Map<String, Estimate>> series = new LinkedHashMap<>();
        groups.forEach((name, cells) -> {
            if (claim.eachInstance()) {
                cells.forEach(cell -> series.computeIfAbsent(name, key -> new LinkedHashMap<>())
                        .put(cell.getInstanceName(), estimateMetric(List.of(cell))));
            } else {
                series.computeIfAbsent("mean with its 95% interval", key -> new LinkedHashMap<>())
                        .put(name.replaceAll("\\w+=", ""), estimateMetric(cells));
            }
        });
        List<String> positions = series.values().stream()
                .flatMap(points -> points.keySet().stream())
                .distinct()
                .toList();
        return claim.figure()
                .filter(figure -> !groups.isEmpty())
                .map(figure -> new EstimateLinePlot(
                        figure.name(),
                        figure.xLabel(),
                        figure.yLabel(),
                        groups.values()
                                .iterator()
                                .next()
                                .get(0)
                                .cell()
                                .configuration()
                                .getSolver(),
                        positions,
                        series));
    }

    private VerdictRow judgeInstances(String name, List<String> instances) {
        List<CellResults> claimedCells = results.selectCells(claim.of(), instances);
        Map<String, List<CellResults>> competitors = groupCells(instances);
        competitors.values().removeIf(cells -> claim.of().matches(cells.get(0).listAttributes()));
        JudgedValue judgement = claimedCells.isEmpty() || competitors.isEmpty()
                ? results.explainMissingRuns(instances)
                : testCompetitors(claimedCells, competitors);
        Map<String, Double> competitorValues = new LinkedHashMap<>();
        competitors.forEach((competitor, cells) ->
                competitorValues.put(competitor, estimateMetric(cells).mean()));
        int graphCount = (int) claimedCells.stream()
                .map(CellResults::getInstanceName)
                .distinct()
                .count();
        return createRow(name, claimedCells, judgement).withScope(graphCount, competitorValues);
    }

    private VerdictRow judgeAgainstColumn(Claim.PublishedColumn competitor) {
        Map<String, BigDecimal> published = competitor.readValues(tables);
        List<String> instances = List.copyOf(published.keySet());
        List<CellResults> claimedCells = results.selectCells(claim.of(), instances);
        String name = MessageFormatter.formatCount(instances.size(), "graph");
        if (claimedCells.isEmpty() || claimedCells.size() < instances.size()) {
            return createRow(name, claimedCells, results.explainMissingRuns(instances))
                    .withScope(instances.size(), Map.of());
        }
        double[] claimedValues = claimedCells.stream()
                .mapToDouble(cell -> computeQuality(
                        cell,
                        competitor.measure() == PublishedMeasure.BEST
                                ? cell.findBestRun().value()
                                : cell.cell().computeMean()))
                .toArray();
        double[] competitorValues = claimedCells.stream()
                .mapToDouble(cell -> computeQuality(cell, requireNonNull(published.get(cell.getInstanceName()))))
                .toArray();
        double[] differences = IntStream.range(0, claimedValues.length)
                .mapToDouble(i -> claimedValues[i] - competitorValues[i])
                .toArray();
        JudgedValue judgement = new ClaimHypothesisTest(
                        claim,
                        Map.of(
                                formatCompetitor(
                                        "the printed " + competitor.name().text(),
                                        Summary.of(competitorValues).mean()),
                                differences))
                .computeVerdict(new Estimate(Summary.of(claimedValues).mean(), null));
        judgement = judgement.withReason(judgement.reason() + "; ours is higher on "
                + Arrays.stream(differences)
                        .filter(difference -> difference > 0)
                        .count() + " and lower on "
                + Arrays.stream(differences)
                        .filter(difference -> difference < 0)
                        .count());
        return createRow(
                        name,
                        claimedCells,
                        claimedCells.get(0).cell().runs().size() < PublishedMean.MIN_RUNS
                                ? judgement.withVerdict(
                                        ReproductionVerdict.CANNOT_TELL,
                                        "it takes " + PublishedMean.MIN_RUNS + " runs to judge")
                                : overrideVerdictIfRunsFailed(judgement, claimedCells.stream()))
                .withScope(
                        instances.size(),
                        Map.of(
                                competitor.name().text(),
                                Summary.of(competitorValues).mean()));
    }

    private VerdictRow createRow(String name, List<CellResults> claimedCells, JudgedValue judgement) {
        List<SuccessfulRun> runs = claimedCells.stream()
                .flatMap(cell -> cell.cell().runs().stream())
                .toList();
        return VerdictRow.of(
                paper, claim.table(), name, VerdictRow.CLAIM, claim.statement(), judgement, runs, Map.of());
    }

    private JudgedValue testCompetitors(List<CellResults> claimedCells, Map<String, List<CellResults>> competitors) {
        Map<List<Object>, Double> claimedValues = computeMetrics(claimedCells);
        Map<String, double[]> differences = new LinkedHashMap<>();
        competitors.forEach((name, cells) -> differences.put(
                formatCompetitor(name, estimateMetric(cells).mean()),
                computeMetrics(cells).entrySet().stream()
                        .filter(competitorValues -> claimedValues.containsKey(competitorValues.getKey()))
                        .mapToDouble(competitorValues -> requireNonNull(claimedValues.get(competitorValues.getKey()))
                                - competitorValues.getValue())
                        .toArray()));
        if (differences.values().stream().anyMatch(difference -> difference.length < claimedValues.size())) {
            return new JudgedValue(
                    estimateMetric(claimedCells).mean(), ReproductionVerdict.CANNOT_TELL, "runs of a rival failed");
        }
        return overrideVerdictIfRunsFailed(
                new ClaimHypothesisTest(claim, differences).computeVerdict(estimateMetric(claimedCells)),
                claimedCells.stream());
    }

    private static JudgedValue overrideVerdictIfRunsFailed(JudgedValue judgement, Stream<CellResults> claimedCells) {
        return CellResults.describeFailures(claimedCells)
                .map(reason -> judgement.withVerdict(ReproductionVerdict.CANNOT_TELL, reason))
                .orElse(judgement);
    }

    private static String formatCompetitor(String competitor, double metric) {
        return competitor + " (" + NumberFormatter.formatMean(metric) + ")";
    }

    private static double computeQuality(CellResults cell, BigDecimal value) {
        return 100 - cell.results().computeGapPercent(value);
    }

    /**
     * Groups the cells of {@code claim.of()} and {@code claim.against()} on {@code instances}, keyed by the attributes
     * in which they differ.
     */
    private Map<String, List<CellResults>> groupCells(List<String> instances) {
        List<CellResults> cells = results.cells().stream()
                .filter(cell -> instances.contains(cell.getInstanceName())
                        && (claim.of().matches(cell.listAttributes())
                                || claim.against()
                                        .filter(competitors -> competitors.matches(cell.listAttributes()))
                                        .isPresent()))
                .toList();
        List<Map<String, String>> attributeSets =
                cells.stream().map(CellResults::listAttributes).distinct().toList();
        Function<CellResults, String> name = cell -> cell.listAttributes().entrySet().stream()
                .filter(attribute -> attributeSets.stream()
                        .anyMatch(attributes -> !attributes
                                .getOrDefault(attribute.getKey(), attribute.getValue())
                                .equals(attribute.getValue())))
                .map(Object::toString)
                .collect(joining(" "));
        return cells.stream().collect(groupingBy(name, LinkedHashMap::new, Collectors.toList()));
    }

    /**
     * Returns {@code claim.metric()} for the runs of {@code cells}, by instance and seed. Larger is better, and quality
     * is a percentage of the best-known value.
     */
    private Map<List<Object>, Double> computeMetrics(List<CellResults> cells) {
        Map<List<Object>, Double> metrics = new LinkedHashMap<>();
        for (CellResults cell : cells) {
            List<SuccessfulRun> runs = cell.cell().runs();
            // Variety uses disjoint pairs of runs, so that its observations are independent.
            int stride = claim.metric() == Claim.ClaimMetric.VARIETY ? Math.min(2, runs.size()) : 1;
            for (int i = 0; i + stride <= runs.size(); i += stride) {
                SuccessfulRun run = runs.get(i);
                metrics.put(
                        List.of(cell.getInstanceName(), run.seed()),
                        switch (claim.metric()) {
                            case QUALITY -> computeQuality(cell, run.value());
                            case SUCCESS -> cell.results().computeGapPercent(run.value()) <= 0 ? 100.0 : 0.0;
                            case STEPS -> (double) run.steps();
                            case VARIETY ->
                                run.traceHash() == runs.get(i + stride - 1).traceHash() ? 0.0 : 100.0;
                        });
            }
        }
        return metrics;
    }

    private Estimate estimateMetric(List<CellResults> cells) {
        return Estimate.ofStrataWithIntegerDegrees(cells.stream()
                .map(cell -> Summary.of(computeMetrics(List.of(cell)).values().stream()
                        .mapToDouble(metric -> metric)
                        .toArray()))
                .toList());
    }
}
