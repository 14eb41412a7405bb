package org.cliquebench.experiment.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cliquebench.experiment.plan.ParameterAxis;
import org.cliquebench.experiment.plan.ParameterConditions;
import org.cliquebench.util.Diagnostics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Compares {@link IteratedRacing} with random search, and prints the mean losses that the tuning documentation quotes.
 */
class IteratedRacingTest {
    private static final int RUNS = 1000;
    private static final int SEEDS = 20;

    @ParameterizedTest
    @EnumSource
    void runRacesBeatsRandomSearchForAnyRepetitionCount(SyntheticLossFunction function) {
        double[] racing = IntStream.rangeClosed(1, SEEDS)
                .mapToDouble(seed -> runRacing(function, seed))
                .toArray();
        printLosses(function + " tune", racing);

        for (int repetitions : List.of(1, 2, 5, 10, 20, 50)) {
            double[] random = IntStream.rangeClosed(1, SEEDS)
                    .mapToDouble(seed -> runRandomSearch(function, repetitions, seed))
                    .toArray();
            printLosses(function + " random search, " + repetitions + " runs a setting", random);
            assertThat(computeMean(racing)).isLessThan(computeMean(random));
        }
    }

    /**
     * The second race samples around the first race's survivors, and adjacency in a list of categories must not bias
     * it.
     */
    @Test
    void runRacesSamplesCategoriesWithoutAdjacencyBias() {
        List<Object> kinds = List.of("a", "b", "c", "d", "e", "f", "g");
        SearchSpace space = new SearchSpace(
                Map.of(),
                new TreeMap<>(Map.of(
                        "kind",
                        new ParameterAxis.DiscreteAxis(kinds),
                        "x",
                        new ParameterAxis.RangeAxis(BigDecimal.ZERO, BigDecimal.ONE, false, 0, false))),
                new ParameterConditions(Map.of()));
        int[] drawn = new int[kinds.size()];
        for (int seed = 0; seed < 200; seed++) {
            Set<Map<String, Object>> seen = new HashSet<>();
            IteratedRacing.BlockRunner runner = (configurations, block) -> {
                configurations.stream()
                        .filter(configuration -> seen.add(configuration) && block > 0)
                        .forEach(configuration -> drawn[kinds.indexOf(configuration.get("kind"))]++);
                return configurations.stream()
                        .mapToDouble(configuration -> "a".equals(configuration.get("kind")) ? 1 : 0)
                        .toArray();
            };
            new IteratedRacing(space, 199, seed, runner, Diagnostics.NONE).runRaces(Optional.empty());
        }

        assertThat(drawn[0]).isGreaterThan(2 * drawn[1]);
        assertThat(Arrays.copyOfRange(drawn, 2, drawn.length))
                .satisfies(rest -> assertThat((double) drawn[1])
                        .isCloseTo(Arrays.stream(rest).average().orElseThrow(), withinPercentage(25)));
    }

    private static double runRacing(SyntheticLossFunction function, int seed) {
        Random noise = new Random(seed);
        int[] runs = {0};
        IteratedRacing.BlockRunner runner = (configurations, block) -> {
            runs[0] += configurations.size();
            return configurations.stream()
                    .mapToDouble(configuration ->
                            -function.computeLoss(configuration) - function.noise * noise.nextGaussian())
                    .toArray();
        };
        Map<String, Object> winner = new IteratedRacing(
                        function.createSearchSpace(), RUNS, seed, runner, Diagnostics.NONE)
                .runRaces(Optional.empty())
                .winner();
        assertThat(runs[0]).isLessThanOrEqualTo(RUNS);
        return function.computeLoss(winner);
    }

    /** Returns the true loss of the configuration with the best mean over {@code repetitions} noisy runs. */
    private static double runRandomSearch(SyntheticLossFunction function, int repetitions, int seed) {
        Random random = new Random(seed);
        SearchSpace space = function.createSearchSpace();
        double bestSeen = Double.POSITIVE_INFINITY;
        double bestLoss = Double.NaN;
        for (int configuration = 0; configuration < RUNS / repetitions; configuration++) {
            double loss = function.computeLoss(
                    space.getConfigurationAt(random.doubles(space.axes().size()).toArray()));
            double seen = loss + function.noise * random.nextGaussian() / Math.sqrt(repetitions);
            if (seen < bestSeen) {
                bestSeen = seen;
                bestLoss = loss;
            }
        }
        return bestLoss;
    }

    private static void printLosses(String method, double[] losses) {
        double mean = computeMean(losses);
        double squares =
                Arrays.stream(losses).map(loss -> Math.pow(loss - mean, 2)).sum();
        System.out.printf(Locale.ROOT, "%s: %.3f +- %.3f%n", method, mean, Math.sqrt(squares / (SEEDS - 1) / SEEDS));
    }

    private static double computeMean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }
}
