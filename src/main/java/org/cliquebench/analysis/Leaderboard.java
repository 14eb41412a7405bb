package org.cliquebench.analysis;

import static java.util.Comparator.comparingDouble;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cliquebench.experiment.plan.TuningObjective;
import org.cliquebench.results.GapSample;
import org.cliquebench.results.GraphResults;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.TaskResults;
import org.cliquebench.stats.FriedmanRankAnalysis;
import org.jspecify.annotations.Nullable;

/**
 * The configurations from best to worst on {@code graphs}, with their contrasts against {@code reference}, which is the
 * best configuration or the baseline.
 *
 * @param testable whether the run count allows some test to be significant
 * @param timeContrasts the contrasts among the configurations that reached the best value in every run, and so tie on
 *     gap; among all configurations if the tuning objective is time or steps to the target
 * @param countsSteps whether {@code timeContrasts} compare steps, not seconds
 */
public record Leaderboard(
        List<GraphResults> graphs,
        List<Entry> entries,
        LabeledConfiguration reference,
        boolean hasBaseline,
        boolean testable,
        List<Contrast> contrasts,
        List<Contrast> timeContrasts,
        boolean countsSteps) {

    /**
     * One configuration's means, with equal weight for each graph.
     *
     * @param successRate the fraction of runs that reached the best-known value, or else the best value found
     * @param secondsToTarget the geometric mean; null unless every run reached the target
     * @param seconds the mean duration of a run
     */
    public record Entry(
            @JsonIgnore LabeledConfiguration configuration,
            String label,
            double meanGapPercent,
            double successRate,
            @Nullable Double secondsToTarget,
            double seconds,
            long failedRuns) {

        static Entry of(LabeledConfiguration configuration, List<GraphResults> graphs) {
            List<TaskResults> tasks =
                    graphs.stream().flatMap(graph -> graph.tasks().stream()).toList();
            boolean alwaysSucceeds = tasks.stream()
                    .allMatch(task -> task.getCell(configuration).failures().isEmpty()
                            && task.getCell(configuration).runs().stream()
                                    .allMatch(run -> run.value().compareTo(task.getReferenceValue()) == 0));
            return new Entry(
                    configuration,
                    configuration.label(),
                    computeMeanOverGraphs(
                            graphs,
                            task -> task.getGaps(task.getCell(configuration)).mean()),
                    computeMeanOverGraphs(
                            graphs,
                            task -> (double) task.getCell(configuration)
                                            .listSecondsToTarget(task.getReferenceValue(), task.getProblem())
                                            .length
                                    / task.getCell(configuration).getAttemptCount()),
                    alwaysSucceeds
                            ? Math.exp(computeMeanOverGraphs(
                                    graphs,
                                    task -> PerformanceMetric.computeMean(PerformanceMetric.TIME.computeRunValues(
                                            task, task.getCell(configuration)))))
                            : null,
                    computeMeanOverGraphs(
                            graphs, task -> task.getCell(configuration).computeMeanSeconds()),
                    tasks.stream()
                            .mapToLong(task ->
                                    task.getCell(configuration).failures().size())
                            .sum());
        }

        private static double computeMeanOverGraphs(List<GraphResults> graphs, ToDoubleFunction<TaskResults> value) {
            return graphs.stream()
                    .mapToDouble(graph ->
                            graph.tasks().stream().mapToDouble(value).average().orElseThrow())
                    .average()
                    .orElseThrow();
        }
    }

    /** The ranking and its tests, before a fraction of the significance level is assigned to them. */
    static final class LeaderboardBuilder {
        private final List<GraphResults> graphs;
        private final List<Entry> entries;
        private final LabeledConfiguration reference;
        private final boolean hasBaseline;
        private final ContrastFamily byGap;
        private final ContrastFamily byTime;
        private final PerformanceMetric speed;

        /** Each of {@code configurations} must have been run on all {@code graphs}. */
        LeaderboardBuilder(
                List<LabeledConfiguration> configurations, List<GraphResults> graphs, AnalysisOptions options) {
            this.graphs = graphs;
            this.speed = options.aim().equals(Optional.of(TuningObjective.STEPS))
                    ? PerformanceMetric.STEPS
                    : PerformanceMetric.TIME;
            List<Entry> unsorted = configurations.stream()
                    .map(configuration -> Entry.of(configuration, graphs))
                    .toList();
            Optional<List<Entry>> bySpeed = options.aim()
                    .filter(aim -> aim != TuningObjective.VALUE)
                    .flatMap(_ -> rankEntriesBySpeed(unsorted, graphs, speed));
            // If options.aim() is empty, secondsToTarget breaks ties between entries that always reach the best value.
            Predicate<Entry> isTimed =
                    entry -> bySpeed.isPresent() || (options.aim().isEmpty() && entry.secondsToTarget != null);
            this.entries = bySpeed.orElseGet(() -> unsorted.stream()
                    .sorted(comparingDouble((Entry entry) -> (float) entry.meanGapPercent)
                            .thenComparing(
                                    entry -> isTimed.test(entry) ? entry.secondsToTarget : null,
                                    Comparator.nullsLast(Double::compare)))
                    .toList());
            Optional<LabeledConfiguration> baseline = options.baseline();
            this.hasBaseline = baseline.filter(configurations::contains).isPresent();
            this.reference = hasBaseline ? baseline.orElseThrow() : entries.get(0).configuration;
            List<LabeledConfiguration> others = entries.stream()
                    .map(Entry::configuration)
                    .filter(configuration -> !configuration.equals(reference))
                    .toList();
            List<LabeledConfiguration> timedConfigurations =
                    entries.stream().filter(isTimed).map(Entry::configuration).toList();
            boolean timed = timedConfigurations.contains(reference);
            this.byGap = new ContrastFamily(PerformanceMetric.GAP, graphs, reference, others, !hasBaseline);
            this.byTime = new ContrastFamily(
                    speed,
                    timed ? graphs : List.of(),
                    reference,
                    others.stream()
                            .filter(other -> timed && timedConfigurations.contains(other))
                            .toList(),
                    !hasBaseline);
        }

        /**
         * Returns {@code entries} in ascending order of {@code speed}. Empty if no run reached the target, or if the
         * fastest entry has more failed runs or a significantly greater gap than another. The caller then ranks by gap,
         * so that speed never offsets failures.
         */
        private static Optional<List<Entry>> rankEntriesBySpeed(
                List<Entry> entries, List<GraphResults> graphs, PerformanceMetric speed) {
            List<Entry> ranked = entries.stream()
                    .sorted(comparingDouble(entry -> Entry.computeMeanOverGraphs(
                            graphs,
                            task -> PerformanceMetric.computeMean(
                                    speed.computeRunValues(task, task.getCell(entry.configuration))))))
                    .toList();
            Entry fastest = ranked.getFirst();
            List<LabeledConfiguration> others =
                    ranked.stream().skip(1).map(Entry::configuration).toList();
            boolean isReliable = fastest.successRate > 0
                    && ranked.stream().allMatch(entry -> fastest.failedRuns <= entry.failedRuns)
                    && new ContrastFamily(PerformanceMetric.GAP, graphs, fastest.configuration, others, false)
                            .computeContrasts(1).stream()
                                    .noneMatch(contrast -> contrast.significant() && !contrast.hasFirstBetterMean());
            return isReliable ? Optional.of(ranked) : Optional.empty();
        }

        boolean isTestable(double alphaFraction) {
            return byGap.canBeSignificant(alphaFraction) || byTime.canBeSignificant(alphaFraction);
        }

        Leaderboard build(double alphaFraction) {
            double fractionPerMeasure = byGap.canBeSignificant(alphaFraction) && byTime.canBeSignificant(alphaFraction)
                    ? alphaFraction / 2
                    : alphaFraction;
            return new Leaderboard(
                    graphs,
                    entries,
                    reference,
                    hasBaseline,
                    isTestable(alphaFraction),
                    byGap.computeContrasts(fractionPerMeasure),
                    byTime.computeContrasts(fractionPerMeasure),
                    speed == PerformanceMetric.STEPS);
        }

        /** A leaderboard without tests, with {@code winner} first regardless of its mean. */
        Leaderboard buildUntestedLeaderboard(LabeledConfiguration winner) {
            List<Entry> ordered = entries.stream()
                    .sorted(Comparator.comparing(entry -> !entry.configuration.equals(winner)))
                    .toList();
            return new Leaderboard(graphs, ordered, winner, false, false, List.of(), List.of(), false);
        }
    }

    public Entry getBestEntry() {
        return entries.get(0);
    }

    public Entry getEntry(String label) {
        return entries.stream()
                .filter(entry -> entry.label.equals(label))
                .findFirst()
                .orElseThrow();
    }

    /** Whether {@code contrast} shows a difference on these graphs: a significant one, or one between deterministic runs. */
    public boolean isConclusive(Contrast contrast) {
        return contrast.significant()
                || (contrast.toEffectSize() != contrast.toReversedEffectSize()
                        && getMeasure(contrast).isExact(graphs, reference, getEntry(contrast.second()).configuration));
    }

    PerformanceMetric getMeasure(Contrast contrast) {
        return contrast.timeRatio() == null
                ? PerformanceMetric.GAP
                : countsSteps ? PerformanceMetric.STEPS : PerformanceMetric.TIME;
    }

    /** "time" or "steps", for what {@code timeContrasts} compare. */
    public String getSpeedName() {
        return countsSteps ? "steps" : "time";
    }

    /** Whether {@code timeContrasts} include runs that failed or missed the target. */
    public boolean hasPenalisedMisses() {
        return timeContrasts.stream()
                .flatMap(contrast -> Stream.of(contrast.first(), contrast.second()))
                .anyMatch(label -> getEntry(label).secondsToTarget == null);
    }

    /** Each entry's rank by mean gap, averaged over the graphs, in the order of {@code entries}. Rank 1 is the best. */
    public List<Double> computeMeanRanks() {
        return FriedmanRankAnalysis.of(graphs.stream()
                        .map(graph -> entries.stream()
                                .mapToDouble(entry -> GapSample.subtractRounded(
                                        graph.findGaps(reference).orElseThrow().mean(),
                                        graph.findGaps(entry.configuration)
                                                .orElseThrow()
                                                .mean()))
                                .toArray())
                        .toList())
                .meanRanks();
    }

    /** The {@code candidates} that compare two configurations of {@code design}. */
    Stream<Contrast> filterContrastsWithin(SweepDesign design, List<Contrast> candidates) {
        Set<String> labels = design.configurations().stream()
                .map(LabeledConfiguration::label)
                .collect(Collectors.toSet());
        return candidates.stream()
                .filter(contrast -> labels.contains(contrast.first()) && labels.contains(contrast.second()));
    }

    /** The primary contrast of each other configuration, in rank order: by time if there is one, otherwise by gap. */
    public List<Contrast> listPrimaryContrasts() {
        Map<String, Contrast> byLabel = new HashMap<>();
        Stream.concat(contrasts.stream(), timeContrasts.stream())
                .forEach(contrast -> byLabel.put(contrast.second(), contrast));
        return entries.stream()
                .flatMap(entry -> Stream.ofNullable(byLabel.get(entry.label)))
                .toList();
    }
}
