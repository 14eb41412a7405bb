package org.cliquebench.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.LongStream;
import org.cliquebench.analysis.AnalysisOptions;
import org.cliquebench.analysis.Contrast;
import org.cliquebench.analysis.SweepStatistics;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.Graph;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.solver.Budget;
import org.cliquebench.testing.SolverTestRunner;
import org.cliquebench.testing.SyntheticRuns;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Synthetic sweeps of 7 configurations, 10 graphs and 5 runs. -Dsweeps=1000 -Dseed=N runs a larger simulation. */
class PlantedLeadIT {
    private static final int SWEEPS = Integer.getInteger("sweeps", 60);
    private static final long KNOWN = 10_000;
    private static final double DEVIATION = 100;

    /** Two standard errors of a proportion of 0.05 in a sample of size {@link #SWEEPS}. */
    private static final double SAMPLING_ERROR = 2 * Math.sqrt(0.05 * 0.95 / SWEEPS);

    @TempDir
    private Path directory;

    private final Random random = new Random(Long.getLong("seed", 1));

    /** The distribution of a run's random loss in value. */
    enum Noise {
        NORMAL,
        HEAVY_TIES,
        FAILED_RUNS;

        long sampleLoss(Random random) {
            if (this == HEAVY_TIES) {
                return random.nextDouble() < 0.15 ? 100 : 0;
            }
            return Math.round(DEVIATION * random.nextGaussian());
        }
    }

    @Test
    void contrastsDetectAndCoverEffectOfOneStandardDeviation() {
        int found = 0;
        int covered = 0;
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            SweepStatistics statistics =
                    simulateSweep(Noise.NORMAL, configuration -> configuration == 3 ? DEVIATION : 0);
            String planted = "made-up size=3";
            found += statistics.contrasts().stream()
                            .allMatch(contrast -> contrast.first().equals(planted) && contrast.significant())
                    ? 1
                    : 0;
            for (Contrast contrast : statistics.contrasts()) {
                double truth = (contrast.second().equals(planted) ? 1 : 0)
                        - (contrast.first().equals(planted) ? 1 : 0);
                covered += contrast.interval().low() <= truth
                                && truth <= contrast.interval().high()
                        ? 1
                        : 0;
            }
        }
        System.out.println("of " + SWEEPS + " sweeps, " + found + " found the lead; " + covered + " of " + 6 * SWEEPS
                + " intervals cover it");
        assertThat((double) found / SWEEPS).isGreaterThanOrEqualTo(0.9);
        assertThat(covered / 6.0 / SWEEPS).isGreaterThanOrEqualTo(0.95);
    }

    @ParameterizedTest
    @EnumSource
    void statisticsLimitFalsePositiveRateUnderNullHypothesis(Noise noise) {
        int falsePositiveCount = 0;
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            falsePositiveCount +=
                    PlantedEffectsIT.hasSignificantResult(simulateSweep(noise, configuration -> 0)) ? 1 : 0;
        }
        System.out.println("of " + SWEEPS + " sweeps with " + noise + ", " + falsePositiveCount + " claim something");
        assertThat((double) falsePositiveCount / SWEEPS).isLessThanOrEqualTo(0.05 + SAMPLING_ERROR);
    }

    /** Each pair is hga against itself on other seeds, so every significant difference is a false positive. */
    @Test
    void contrastsLimitFalsePositiveRateForIdenticalConfigurations() {
        Graph graph = TestGraphs.generateGraphByName("keller5");
        Rng seeds = new Rng(1);
        int falsePositiveCount = 0;
        for (int pair = 0; pair < 200; pair++) {
            SyntheticRuns pairRuns = new SyntheticRuns(ProblemKind.CLIQUE);
            for (int side = 0; side < 2; side++) {
                long[] values = LongStream.range(0, pair % 2 == 0 ? 10 : 30)
                        .map(run -> SolverTestRunner.runSolver(
                                        "hga", Map.of("population", 10), graph, Budget.ofSteps(60), seeds.nextLong())
                                .solution()
                                .value()
                                .longValue())
                        .toArray();
                pairRuns.addCell("pair" + pair, null, Map.of("side", side), values);
            }
            falsePositiveCount += SweepStatistics.of(pairRuns.writeAndReadResults(directory), AnalysisOptions.NONE)
                            .contrasts()
                            .getFirst()
                            .significant()
                    ? 1
                    : 0;
        }
        // 18 is the 99th percentile of the binomial distribution for 200 pairs and a false positive rate of 0.05.
        assertThat(falsePositiveCount).isLessThanOrEqualTo(18);
    }

    private SweepStatistics simulateSweep(Noise noise, IntToDoubleFunction lead) {
        SyntheticRuns syntheticRuns = new SyntheticRuns(ProblemKind.CLIQUE);
        for (int graph = 0; graph < 10; graph++) {
            long baseValue = 9000 - 100 * random.nextInt(10);
            for (int configuration = 0; configuration < 7; configuration++) {
                long mean = baseValue + Math.round(lead.applyAsDouble(configuration));
                syntheticRuns.addCell(
                        "g" + graph,
                        KNOWN,
                        Map.of("size", configuration),
                        LongStream.generate(() -> noise == Noise.FAILED_RUNS && random.nextDouble() < 0.1
                                        ? SyntheticRuns.FAILED_RUN
                                        : mean - noise.sampleLoss(random))
                                .limit(5)
                                .toArray());
            }
        }
        return SweepStatistics.of(syntheticRuns.writeAndReadResults(directory), AnalysisOptions.NONE);
    }
}
