package org.cliquebench.experiment.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.experiment.plan.ExampleExperiments;
import org.cliquebench.experiment.plan.TuningObjective;
import org.cliquebench.experiment.run.RunCache.RunSummary;
import org.cliquebench.graph.io.GraphFiles;
import org.cliquebench.io.Json;
import org.cliquebench.stats.FriedmanRankAnalysis;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

class TuneTest {
    private static final String EXPERIMENT = """
            {instances: ['gnp-150-0.9-{1..5}', mine.clq], weights: mod200, runs: 15, budget: {maxSteps: 300}, tune: {runs: 400},
             solvers: {solver: tabu, parameters: {walkProbability: 0.5, tenure: [3, 50], forceProbability: {from: 0, to: 0.2}}}}""";

    @TempDir
    private Path directory;

    @BeforeEach
    void writeGraph() {
        GraphFiles.writeGraph(TestGraphs.createRandomGraph(100, 0.9, 1), directory.resolve("mine.clq"));
    }

    @Test
    void tuneRespectsBudgetSeparatesHeldOutGraphsAndResumes() throws IOException {
        CommandResult first = runTune(EXPERIMENT, "2");
        List<String> runs = InProcessCli.readRunsWithoutTimes(directory.resolve("out/races"));

        assertThat(first.exitCode()).as(first.err()).isZero();
        assertThat(runs).hasSizeBetween(100, 400).noneMatch(run -> run.matches(".*gnp-150-0.9-[25].*"));
        assertThat(readTuning().get("heldOut")).hasToString("[\"gnp-150-0.9-2\",\"gnp-150-0.9-5\"]");
        Path store = directory.resolve("out/races/runs/runs.jsonl");
        Files.write(store, Files.readAllLines(store).subList(0, 70));
        assertThat(runTune(EXPERIMENT, "1").out()).isEqualTo(first.out());
        assertThat(InProcessCli.readRunsWithoutTimes(directory.resolve("out/races")))
                .isEqualTo(runs);
        assertThat(InProcessCli.runCommand("run", directory.resolve("out/tuned.yaml"), "--dry-run")
                        .out())
                .contains("6 instances x 1 configuration");
    }

    @Test
    void tuneImprovesOnSuboptimalDefaults() throws IOException {
        runTune(ExampleExperiments.readExample("tune-hga").replace("3000", "600"), "2");

        assertThat(readTuning().get("verdict").asString()).isEqualTo("better");
        assertThat(5
                        * (readTuning().get("tuningRuns").asInt()
                                + readTuning().get("judgingRuns").asInt()))
                .isLessThanOrEqualTo(readTuning().get("gridRuns").asInt());
    }

    @Test
    void tuneReportsNoGainForIrrelevantParameter() throws IOException {
        runTune(
                "{instances: ['gnp-60-0.5-{1..2}'], budget: {maxSteps: 50}, tune: {runs: 100}, solvers: {solver: tabu, parameters: {restartAfter: {from: 900, to: 990}}}}",
                "2");

        assertThat(readTuning().get("verdict").asString()).isEqualTo("undecided");
        assertThat(readTuning().at("/parameters/restartAfter").asInt()).isBetween(900, 990);
        assertThat(readTuning().has("defaultOutside")).isFalse();
    }

    @Test
    void tuneKeepsWinnerInRangeAndReportsBetterDefault() throws IOException {
        CommandResult tuned =
                runTune(Files.readString(Path.of("src/test/resources/checks/reports/tuned-out-of-range.yaml")), "1");

        assertThat(readTuning().at("/parameters/grenades").asInt()).isBetween(1, 3);
        assertThat(tuned.out())
                .contains("The default beat the winner in the races", "grenades=50")
                .doesNotContain("try beyond");
    }

    @Test
    void scoreBlockRanksRunsAtTargetFirstAndFailuresLast() {
        List<Optional<RunSummary>> runs = List.of(
                Optional.of(new RunSummary(BigDecimal.TEN, true, 2, 10)),
                Optional.of(new RunSummary(BigDecimal.TEN, true, 1, 20)),
                Optional.of(new RunSummary(BigDecimal.ONE, false, 0.1, 1)),
                Optional.of(new RunSummary(BigDecimal.valueOf(9), false, 0.5, 2)),
                Optional.empty());

        assertThat(countLowerScores(new BlockScorer(TuningObjective.TIME).scoreBlock(runs, false)))
                .containsExactly(3, 4, 1, 2, 0);
        assertThat(countLowerScores(new BlockScorer(TuningObjective.STEPS).scoreBlock(runs, false)))
                .containsExactly(4, 3, 1, 2, 0);
        assertThat(countLowerScores(new BlockScorer(TuningObjective.VALUE).scoreBlock(runs, false)))
                .containsExactly(3, 3, 1, 2, 0);
        assertThat(countLowerScores(new BlockScorer(TuningObjective.VALUE).scoreBlock(runs, true)))
                .containsExactly(1, 1, 4, 3, 0);
    }

    /**
     * The candidate "unstable" has the better score whenever it succeeds, and fails in {@code failingBlock}, one of
     * five blocks.
     */
    @ParameterizedTest
    @EnumSource
    void rankSurvivorsPutsFailingCandidateBelowReliableCandidate(TuningObjective aim) {
        Optional<RunSummary> fast = Optional.of(new RunSummary(BigDecimal.valueOf(4), true, 0.001, 1));
        Optional<RunSummary> slow = Optional.of(new RunSummary(BigDecimal.valueOf(3), true, 1, 1000));
        for (int failingBlock = 0; failingBlock < 5; failingBlock++) {
            FailureRates<String> failureRates = new FailureRates<>();
            FriedmanRace<String> race = new FriedmanRace<>(List.of("unstable", "stable"), failureRates);
            for (int block = 0; block < 5; block++) {
                race.addBlock(new BlockScorer(aim)
                        .scoreBlock(List.of(block == failingBlock ? Optional.empty() : fast, slow), false));
            }
            FriedmanRace<String> nextRace = new FriedmanRace<>(List.of("unstable", "stable"), failureRates);
            nextRace.addBlock(new BlockScorer(aim).scoreBlock(List.of(fast, slow), false));

            assertThat(race.rankSurvivors()).startsWith("stable");
            assertThat(nextRace.rankSurvivors()).startsWith("stable");
        }
    }

    @Test
    void rankSurvivorsPutsHigherScoringCandidateFirstAfterOneFailure() {
        FriedmanRace<String> race = new FriedmanRace<>(List.of("poor", "good"), new FailureRates<>());
        Optional<RunSummary> poor = Optional.of(new RunSummary(BigDecimal.ONE, false, 1, 1));
        Optional<RunSummary> good = Optional.of(new RunSummary(BigDecimal.TEN, false, 1, 1));
        for (int block = 0; block < 5; block++) {
            race.addBlock(new BlockScorer(TuningObjective.VALUE)
                    .scoreBlock(List.of(poor, block == 0 ? Optional.empty() : good), false));
        }

        assertThat(race.rankSurvivors()).startsWith("good");
    }

    @ParameterizedTest
    @CsvSource({"'', true", "', restart: false', false"})
    void tuneRestartsSelfTerminatingSolverUnlessDisabled(String budget, boolean expected) throws IOException {
        runTune(
                "{instances: ['gnp-20-0.5-{1..2}'], runs: 2, budget: {maxSteps: 40%s}, tune: {runs: 50, default: {generations: 1}}, solvers: {solver: hga, parameters: {population: 4, generations: [1, 2]}}}"
                        .formatted(budget),
                "1");

        assertThat(InProcessCli.readRuns(directory.resolve("out/races")))
                .isNotEmpty()
                .allMatch(run -> (run.steps() == 40) == expected);
        assertThat(directory.resolve("out/tuned.yaml")).content().contains("restart: " + expected);
    }

    @Test
    void tuneUsesDeclaredRangesWhenNoneAreGiven() throws IOException {
        assertThat(runTune(
                                "{instances: ['gnp-60-0.9-{1..2}'], budget: {maxSteps: 50}, tune: {runs: 200}, solvers: tabu}",
                                "2")
                        .exitCode())
                .isZero();

        assertThat(InProcessCli.readRunsWithoutTimes(directory.resolve("out/races")).stream()
                        .map(run -> run.replaceAll(".*\"tenure\":(\\d+).*", "$1"))
                        .distinct())
                .hasSizeGreaterThan(5);
    }

    @Test
    void addBlockEliminatesOnlySignificantlyWorseCandidates() {
        List<String> candidates = List.of("a", "b", "c");
        FriedmanRace<String> race = new FriedmanRace<>(candidates, new FailureRates<>());

        IntStream.range(0, 4).forEach(block -> race.addBlock(new double[] {1, 5 + block % 2, 5.5}));
        assertThat(race.getSurvivors()).hasSize(3);
        race.addBlock(new double[] {1, 5, 5.5});

        assertThat(race.rankSurvivors()).containsExactly(candidates.get(2), candidates.get(1));
    }

    /**
     * The rank sums are 5, 12 and 13, whose squares sum to 338, and the squared ranks sum to 70. The expected value is
     * the t quantile for 8 degrees of freedom, 2.306, times {@code sqrt(2 * (5 * 70 - 338) / 8)}, divided by 5 blocks.
     */
    @Test
    void computeCriticalDifferenceMatchesConoverFormulaForFiveBlocks() {
        List<double[]> blocks = IntStream.range(0, 5)
                .mapToObj(block -> new double[] {9, 5 + block % 2, 5.5})
                .toList();

        assertThat(FriedmanRankAnalysis.of(blocks).computeCriticalDifference())
                .isCloseTo(2.306004 * Math.sqrt(3) / 5, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{instances: [keller4, keller5], solvers: hga}|needs budget.maxSteps",
                "{instances: keller4, budget: {maxSteps: 9}, solvers: hga}|another to hold out",
                "{instances: ['gnp-9-0.5-{1..2}'], budget: {maxSteps: 9}, tune: {aim: time}, solvers: hga}|give budget.stopAtBestKnown",
                "{instances: keller4, solvers: [hga, gem]}|one solver"
            })
    void tuneRejectsInvalidExperiment(String experiment, String message) throws IOException {
        assertThat(runTune(experiment, "1").err()).contains(message);
    }

    private static long[] countLowerScores(double[] scores) {
        return Arrays.stream(scores)
                .mapToLong(score ->
                        Arrays.stream(scores).filter(other -> other < score).count())
                .toArray();
    }

    private JsonNode readTuning() throws IOException {
        return Json.MAPPER.readTree(directory.resolve("out/tuning.json").toFile());
    }

    private CommandResult runTune(String experiment, String workers) throws IOException {
        return InProcessCli.runCommand(
                "tune",
                Files.writeString(directory.resolve("tune.yaml"), experiment),
                "--out",
                directory.resolve("out"),
                "--warm-up",
                "0s",
                "--no-plots",
                "--workers",
                workers);
    }
}
