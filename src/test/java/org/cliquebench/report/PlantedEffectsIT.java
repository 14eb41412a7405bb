package org.cliquebench.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cliquebench.analysis.AnalysisOptions;
import org.cliquebench.analysis.ConfigurationRecommendation;
import org.cliquebench.analysis.Leaderboards;
import org.cliquebench.analysis.ParameterImportance;
import org.cliquebench.analysis.ReportFinding;
import org.cliquebench.analysis.SweepStatistics;
import org.cliquebench.base.Rng;
import org.cliquebench.experiment.plan.ParameterAxes;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.stats.Interval;
import org.cliquebench.testing.SyntheticRuns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Tests reports of synthetic sweeps with known effects. {@code -Dreports=2000} runs a larger simulation. */
class PlantedEffectsIT {
    private static final int REPORTS = Integer.getInteger("reports", 200);

    @TempDir
    private Path directory;

    private final Rng random = new Rng(Long.getLong("seed", 1));

    /** Computes the loss in objective value on {@code graph} at {@code point}, whose coordinates are in [-1, 1]. */
    private interface LossFunction {
        double computeLoss(double[] point, int graph);
    }

    static Stream<Arguments> listPlantedEffects() {
        Map<String, LossFunction> losses = Map.of(
                "one live parameter", (point, graph) -> 40 * point[0],
                "a valley", (point, graph) -> 80 * point[1] * point[1],
                "a pure interaction", (point, graph) -> 60 * point[0] * point[1],
                "opposite effects", (point, graph) -> (graph == 0 ? 40 : -40) * point[2],
                "two of unequal strength", (point, graph) -> 40 * point[0] + 20 * point[1],
                "nothing", (point, graph) -> 0);
        Map<String, Map<String, Double>> fractions = Map.of(
                "one live parameter", Map.of("x", 1.0),
                "a valley", Map.of("y", 1.0),
                "a pure interaction", Map.of("x y", 1.0),
                "opposite effects", Map.of("z", 1.0),
                "two of unequal strength", Map.of("x", 0.8, "y", 0.2),
                "nothing", Map.of());
        return new TreeSet<>(losses.keySet())
                .stream()
                        .flatMap(name -> Stream.of("grid", "sample", "tuning")
                                .map(design -> Arguments.of(name, design, losses.get(name), fractions.get(name))));
    }

    @ParameterizedTest(name = "{0} in a {1}")
    @MethodSource("listPlantedEffects")
    void parameterImportanceEstimatesVarianceFractionOfPlantedEffect(
            String name, String design, LossFunction lossFunction, Map<String, Double> fractions) {
        SweepStatistics statistics = simulateSweep(design, 2, 5, lossFunction, () -> (long) (10 * sampleNormal()));
        assertThat(statistics.parameterImportance())
                .hasSize(6)
                .allSatisfy(term -> assertThat(term.share())
                        .as(term.parameters().toString())
                        .isCloseTo(fractions.getOrDefault(String.join(" ", term.parameters()), 0.0), within(0.1)));
        assertThat(statistics.findings().stream().anyMatch(ReportFinding.GraphDependentEffect.class::isInstance))
                .isEqualTo(name.equals("opposite effects"));
    }

    @Test
    void parameterImportanceCoversEqualEffectsWithoutRankingThem() {
        int trials = REPORTS / 4;
        long covered = 0;
        long greatest = 0;
        for (int trial = 0; trial < trials; trial++) {
            List<ParameterImportance> terms = simulateSweep(
                            "grid", 2, 3, (point, graph) -> 10 * point[0] + 10 * point[1], () ->
                                    (long) (10 * sampleNormal()))
                    .parameterImportance();
            Interval range = terms.stream()
                    .filter(term -> term.parameters().equals(List.of("x")))
                    .findFirst()
                    .orElseThrow()
                    .shareInterval();
            covered += range.low() <= 0.5 && 0.5 <= range.high() ? 1 : 0;
            greatest += terms.stream().filter(ParameterImportance::mattersMost).count();
        }
        System.out.println("of " + trials + " sweeps with equal effects, " + covered + " intervals cover the share and "
                + greatest + " name a greatest");
        double samplingError = 2 * Math.sqrt(0.05 * 0.95 * trials);
        assertThat((double) covered).isGreaterThanOrEqualTo(0.95 * trials - samplingError);
        assertThat((double) greatest).isLessThanOrEqualTo(0.05 * trials + samplingError);
    }

    @Test
    void parameterImportanceRarelyRanksEqualWeakEffects() {
        long greatest = IntStream.range(0, 40)
                .mapToObj(trial -> simulateSweep("grid", 2, 3, (point, graph) -> 3 * point[0] + 3 * point[1], () ->
                        (long) (10 * sampleNormal())))
                .filter(statistics ->
                        statistics.parameterImportance().stream().anyMatch(ParameterImportance::mattersMost))
                .count();
        assertThat(greatest).isLessThanOrEqualTo(4);
    }

    @Test
    void findingsDoNotRestrictCommonEffectToDominantGraph() {
        assertThat(simulateSweep("grid", 4, 3, (point, graph) -> (graph == 0 ? 60 : 15) * point[0], () ->
                                (long) (10 * sampleNormal()))
                        .findings())
                .anyMatch(finding -> finding instanceof ReportFinding.VarianceFraction(ParameterImportance term, var _)
                        && term.mainGraph().graph().equals("g0"))
                .doesNotHaveAnyElementsOfTypes(
                        ReportFinding.SingleGraphEffect.class, ReportFinding.LeadingEffect.class);
    }

    @Test
    void recommendationsReportBoundaryWhenOptimumIsLowestLevel() {
        ConfigurationRecommendation best = simulateSweep(
                        "grid", 2, 10, (point, graph) -> 40 * point[0] + 80 * point[1] * point[1], () ->
                                (long) (10 * sampleNormal()))
                .recommendations()
                .get(0);
        assertThat(best.label()).startsWith("made-up x=-1 y=0 z=");
        assertThat(best.atEdge())
                .map(edge -> edge.parameter() + " " + edge.side())
                .containsExactly("x lowest");
    }

    @Test
    void statisticsLimitFalsePositiveRateUnderNullHypothesis() {
        List<LongSupplier> noises = List.of(
                () -> (long) (10 * sampleNormal()),
                () -> random.chance(0.15) ? 1 : 0,
                () -> random.chance(0.05) ? 300 : random.nextInt(3),
                () -> (long) (-5 * Math.log(1 - random.nextDouble())));
        long falsePositiveCount = IntStream.range(0, REPORTS)
                .mapToObj(report -> simulateSweep(
                        List.of("pair", "small grid", "small sample").get(report % 3),
                        List.of(1, 3, 8, 2, 7).get(report % 5),
                        List.of(3, 5, 10, 1, 20, 10, 2).get(report % 7),
                        (point, graph) -> 0,
                        noises.get(report % 4)))
                .filter(PlantedEffectsIT::hasSignificantResult)
                .count();
        System.out.println("reports that claim a difference, of " + REPORTS + ": " + falsePositiveCount);
        assertThat(falsePositiveCount).isLessThanOrEqualTo(REPORTS / 20);
    }

    /** Returns whether any finding or contrast in {@code statistics} reports a significant difference. */
    static boolean hasSignificantResult(SweepStatistics statistics) {
        return statistics.findings().stream().anyMatch(PlantedEffectsIT::isSignificantFinding)
                || Stream.concat(
                                statistics.leaderboards().overall().stream(),
                                statistics.instanceContrasts().stream()
                                        .map(Leaderboards.InstanceLeaderboard::leaderboard))
                        .flatMap(board -> Stream.concat(board.contrasts().stream(), board.timeContrasts().stream()))
                        .anyMatch(contrast -> contrast.significant() || contrast.generalizesToOtherGraphs());
    }

    private static boolean isSignificantFinding(ReportFinding finding) {
        return switch (finding) {
            case ReportFinding.NoSignificantEffect _, ReportFinding.UntestableEffect _ -> false;
            case ReportFinding.SignificantLead _, ReportFinding.Generalization _, ReportFinding.Parameters _ -> true;
            default -> false;
        };
    }

    /** Simulates a sweep. If {@code design} is "tuning", half of the configurations have 2 runs, not {@code runs}. */
    private SweepStatistics simulateSweep(
            String design, int graphs, int runs, LossFunction lossFunction, LongSupplier noise) {
        SyntheticRuns syntheticRuns = new SyntheticRuns(ProblemKind.CLIQUE);
        List<double[]> points = generatePoints(design);
        for (int graph = 0; graph < graphs; graph++) {
            for (int i = 0; i < points.size(); i++) {
                double[] point = points.get(i);
                long value = 800 - Math.round(lossFunction.computeLoss(point, graph));
                syntheticRuns.addCell(
                        "g" + graph,
                        1000L,
                        new TreeMap<>(Map.of("x", point[0], "y", point[1], "z", point[2])),
                        LongStream.generate(() -> value - noise.getAsLong())
                                .limit(design.equals("tuning") && i % 2 == 0 ? 2 : runs)
                                .toArray());
            }
        }
        return SweepStatistics.of(syntheticRuns.writeAndReadResults(directory), AnalysisOptions.NONE);
    }

    private List<double[]> generatePoints(String design) {
        return switch (design) {
            case "pair" -> List.of(new double[] {0, 0, 0}, new double[] {1, 0, 0});
            case "small grid" ->
                IntStream.range(0, 6)
                        .mapToObj(i -> new double[] {i % 3, i / 3, 0})
                        .toList();
            case "grid" ->
                IntStream.range(0, 27)
                        .mapToObj(i -> new double[] {i % 3 - 1, i / 3 % 3 - 1, i / 9 - 1})
                        .toList();
            default ->
                Stream.of(ParameterAxes.drawPositions(design.equals("small sample") ? 12 : 50, 3, true, random))
                        .map(position -> Arrays.stream(position)
                                .map(share -> Math.rint(2000 * share - 1000) / 1000)
                                .toArray())
                        .toList();
        };
    }

    private double sampleNormal() {
        return Math.sqrt(-2 * Math.log(1 - random.nextDouble())) * Math.cos(2 * Math.PI * random.nextDouble());
    }
}
