package org.cliquebench.experiment.tuning;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cliquebench.base.Rng;
import org.cliquebench.experiment.plan.ParameterAxes;
import org.cliquebench.experiment.plan.ParameterAxis;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.Fingerprint;
import org.jspecify.annotations.Nullable;

/**
 * Iterated racing (López-Ibáñez et al., 2016). Each race compares the previous elites with new candidates, sampled
 * around them with decreasing deviation, on new seeds. It is deterministic given the seed and the run results, so a
 * second call replays the first from the stored runs.
 */
public final class IteratedRacing {
    private static final double INITIAL_DEVIATION = 0.3;
    private static final double DEVIATION_DECAY = 0.7;
    private static final int MAX_DRAWS_PER_CANDIDATE = 20;

    /** Multiplied by the deviation, the probability that a categorical value is resampled instead of inherited. */
    private static final double RESAMPLING_FACTOR = 2;

    private final SearchSpace space;
    private final int budget;
    private final BlockRunner runner;
    private final Diagnostics diagnostics;
    private final Rng random;
    private final FailureRates<Map<String, Object>> failureRates = new FailureRates<>();

    /** The number of races, which is also the survivor count at which a race ends. */
    private final int raceCount;

    private int block;
    private int usedRuns;

    /** Executes the runs of a race. */
    interface BlockRunner {
        /**
         * Returns each configuration's score in {@code block}, which is one seed on one instance. Larger is better.
         * Only ranks matter, unless a run scores {@link FailureRates#FAILED}.
         */
        double[] runBlock(List<Map<String, Object>> configurations, int block);
    }

    /**
     * The winning configuration and the number of runs used.
     *
     * @param eliminated whether the winner was eliminated from a race in which a default configuration outside the
     *     search space ranked first
     */
    public record RacingResult(Map<String, Object> winner, int runs, boolean eliminated) {}

    IteratedRacing(SearchSpace space, int budget, long seed, BlockRunner runner, Diagnostics diagnostics) {
        this.space = space;
        this.budget = budget;
        this.runner = runner;
        this.diagnostics = diagnostics;
        this.random = new Rng(new Fingerprint().add("tune").add(seed).toLong());
        int raceCountByDimensions =
                2 + Integer.SIZE - 1 - Integer.numberOfLeadingZeros(space.axes().size());
        this.raceCount = Math.max(2, Math.min(raceCountByDimensions, budget / 100));
    }

    /** Runs all races. A {@code defaultConfiguration} outside the search space competes, but cannot win. */
    RacingResult runRaces(Optional<Map<String, Object>> defaultConfiguration) {
        List<Map<String, Object>> elites = defaultConfiguration.stream().toList();
        List<Map<String, Object>> finalists = new ArrayList<>();
        Set<Map<String, Object>> eliminated = new HashSet<>();
        for (int round = 0; round < raceCount; round++) {
            int raceBudget = (budget - usedRuns) / (raceCount - round);
            int candidateCount =
                    Math.max(elites.size() + 1, raceBudget / (2 * FriedmanRace.MIN_BLOCKS_FOR_TEST + round));
            List<Map<String, Object>> candidates = sampleCandidates(elites, candidateCount, round);
            FriedmanRace<Map<String, Object>> race =
                    runRace(candidates, usedRuns + raceBudget, round + 1 < raceCount ? raceCount : 1);
            List<Map<String, Object>> ranking = race.rankSurvivors();
            elites = ranking.subList(0, Math.min(raceCount, ranking.size()));
            finalists.addAll(
                    0,
                    race.rankAllCandidates().stream()
                            .filter(space::contains)
                            .limit(raceCount)
                            .toList());
            if (!space.contains(elites.get(0))) {
                eliminated.addAll(race.getEliminatedCandidates());
            }
            diagnostics.reportProgress(
                    "race " + (round + 1) + " of " + raceCount + ": " + ranking.size() + " of " + candidates.size()
                            + " candidates survive; " + usedRuns + " of " + budget + " runs used; ahead is "
                            + SolverKey.formatPairs(elites.get(0)));
        }
        if (space.contains(elites.get(0))) {
            return new RacingResult(elites.get(0), usedRuns, false);
        }
        Map<String, Object> winner = raceFinalists(finalists);
        return new RacingResult(winner, usedRuns, eliminated.contains(winner));
    }

    /** Races as many {@code finalists}, most recent first, as the remaining budget can test, and returns the best. */
    private Map<String, Object> raceFinalists(List<Map<String, Object>> finalists) {
        List<Map<String, Object>> candidates = finalists.stream()
                .distinct()
                .limit(Math.max(1, (budget - usedRuns) / FriedmanRace.MIN_BLOCKS_FOR_TEST))
                .toList();
        return runRace(candidates, budget, 1).rankSurvivors().get(0);
    }

    private FriedmanRace<Map<String, Object>> runRace(
            List<Map<String, Object>> candidates, int maxUsedRuns, int minSurvivors) {
        FriedmanRace<Map<String, Object>> race = new FriedmanRace<>(candidates, failureRates);
        while (usedRuns + race.getSurvivors().size() <= maxUsedRuns
                && race.getSurvivors().size()
                        > (race.getBlockCount() < FriedmanRace.MIN_BLOCKS_FOR_TEST ? 1 : minSurvivors)) {
            usedRuns += race.getSurvivors().size();
            race.addBlock(runner.runBlock(race.getSurvivors(), block++));
        }
        return race;
    }

    /**
     * Returns {@code elites} and distinct samples around them, {@code candidateCount} in total. A small search space
     * may yield fewer.
     */
    private List<Map<String, Object>> sampleCandidates(
            List<Map<String, Object>> elites, int candidateCount, int round) {
        Set<Map<String, Object>> distinct = new LinkedHashSet<>(elites);
        double[][] initialPositions = ParameterAxes.drawPositions(
                candidateCount - elites.size(), space.axes().size(), true, random);
        for (int draw = 0;
                distinct.size() < candidateCount && draw < MAX_DRAWS_PER_CANDIDATE * candidateCount;
                draw++) {
            distinct.add(space.getConfigurationAt(
                    round == 0 && draw < initialPositions.length
                            ? initialPositions[draw]
                            : samplePositions(
                                    selectElite(elites),
                                    INITIAL_DEVIATION * StrictMath.pow(DEVIATION_DECAY, Math.max(0, round - 1)))));
        }
        return List.copyOf(distinct);
    }

    /** Selects one of {@code elites} by binary tournament, so that its probability decreases linearly with its rank. */
    private Map<String, Object> selectElite(List<Map<String, Object>> elites) {
        if (elites.isEmpty()) {
            return Map.of();
        }
        int firstRank = random.nextInt(elites.size());
        return elites.get(Math.min(firstRank, random.nextInt(elites.size())));
    }

    private double[] samplePositions(Map<String, Object> elite, double deviation) {
        return space.axes().entrySet().stream()
                .mapToDouble(axis -> samplePosition(axis.getValue(), elite.get(axis.getKey()), deviation))
                .toArray();
    }

    /**
     * Samples a position on {@code axis} around {@code value}, with the standard deviation {@code deviation}. A
     * category is inherited or resampled uniformly, and a null value is sampled uniformly.
     */
    private double samplePosition(ParameterAxis axis, @Nullable Object value, double deviation) {
        if (value == null) {
            return random.nextDouble();
        }
        if (axis.isCategorical()) {
            return axis.contains(value) && random.nextDouble() >= RESAMPLING_FACTOR * deviation
                    ? axis.findPosition(value)
                    : random.nextDouble();
        }
        double normal = StrictMath.sqrt(-2 * StrictMath.log(1 - random.nextDouble()))
                * StrictMath.cos(2 * Math.PI * random.nextDouble());
        return Math.max(0, Math.min(1, axis.findPosition(value) + deviation * normal));
    }
}
