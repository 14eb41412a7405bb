package org.cliquebench.regression.source;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.results.CpuUtilization;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.stats.Verdict;
import org.cliquebench.util.MessageFormatter;

/**
 * Decides whether other processes explain a change in a cell's CPU utilization. A solver that blocks has a low
 * utilization too, so the only evidence of load is a control: a cell whose own code cannot have caused the change.
 */
final class MachineLoad {
    /**
     * The load varies during a sweep, so a cell's utilization ratio may be more extreme than a control's by this
     * factor.
     */
    private static final double TOLERANCE = 1.5;

    private final List<CellPair> pairs;
    private final List<Double> controlRatios;

    MachineLoad(List<CellPair> pairs) {
        this.pairs = pairs;
        this.controlRatios = pairs.stream()
                .filter(MachineLoad::isControl)
                .map(MachineLoad::computeUtilizationRatio)
                .filter(ratio -> ratio != 1)
                .toList();
    }

    boolean explainsUtilization(CellPair pair) {
        double ratio = computeUtilizationRatio(pair);
        return isControl(pair)
                || controlRatios.stream()
                        .anyMatch(control -> control < 1
                                ? ratio < 1 && ratio >= control / TOLERANCE
                                : ratio > 1 && ratio <= control * TOLERANCE);
    }

    /**
     * Whether the load alone may explain the candidate's failures in {@code pair}: each failed run reached the time
     * limit.
     */
    boolean explainsFailures(CellPair pair) {
        BigDecimal limit = pair.task().getBudget().timeLimitSeconds();
        return findConfoundedVerdicts(List.of(pair)).contains(Verdict.REGRESSION)
                && limit != null
                && pair.candidate().failures().stream().allMatch(failure -> failure.seconds() >= limit.doubleValue());
    }

    /** Returns the verdicts that a difference in load on any of {@code cells} could cause. */
    Set<Verdict> findConfoundedVerdicts(List<CellPair> cells) {
        return cells.stream()
                .filter(this::explainsUtilization)
                .flatMap(pair -> findBias(pair).stream())
                .collect(toSet());
    }

    /** Returns a note for each group of cells whose utilization differs in one direction, with or without a control. */
    List<String> describeDifferences() {
        List<String> notes = new ArrayList<>();
        for (Verdict bias : List.of(Verdict.REGRESSION, Verdict.IMPROVEMENT)) {
            pairs.stream()
                    .filter(pair -> findBias(pair).equals(Optional.of(bias)))
                    .collect(groupingBy(this::explainsUtilization, TreeMap::new, toList()))
                    .forEach((isExplained, cells) -> notes.add(describeDifference(cells, bias, isExplained)));
        }
        return notes;
    }

    private static String describeDifference(List<CellPair> cells, Verdict bias, boolean isExplained) {
        Function<Function<CellPair, Optional<CpuUtilization>>, String> formatUtilization = side -> cells.stream()
                .flatMap(pair -> side.apply(pair).stream())
                .reduce(CpuUtilization::plus)
                .orElseThrow()
                .formatPercent();
        return "In %s, the new runs had %s CPU time than the old within the time limit: a utilization of %s against %s. A %s there is %s"
                .formatted(
                        MessageFormatter.formatCount(cells.size(), "cell"),
                        bias == Verdict.REGRESSION ? "less" : "more",
                        formatUtilization.apply(MachineLoad::getCandidateUtilization),
                        formatUtilization.apply(MachineLoad::getBaselineUtilization),
                        bias == Verdict.REGRESSION ? "loss" : "gain",
                        isExplained
                                ? "not attributed to the code. Run both again under a cpuLimit, or on an idle machine."
                                : "attributed to the solver, which may sleep or block: it has changed, and no unchanged solver shows such a difference in load. 'bench --experiment FILE --against OLD' runs both builds under the same load.");
    }

    /**
     * Returns the verdict towards which the utilization difference biases {@code pair}, or empty if neither side is
     * starved relative to the other.
     */
    private static Optional<Verdict> findBias(CellPair pair) {
        return getCandidateUtilization(pair)
                .flatMap(candidate -> getBaselineUtilization(pair)
                        .filter(baseline ->
                                candidate.isStarvedRelativeTo(baseline) || baseline.isStarvedRelativeTo(candidate))
                        .map(baseline ->
                                candidate.isStarvedRelativeTo(baseline) ? Verdict.REGRESSION : Verdict.IMPROVEMENT));
    }

    /**
     * Whether only machine load can have changed the utilization of {@code pair}: both sides ran the same code with the
     * same parameters, or a built-in solver on one thread, which never blocks.
     */
    private static boolean isControl(CellPair pair) {
        SolverKey baselineKey = pair.baseline().configuration().key();
        SolverKey candidateKey = pair.candidate().configuration().key();
        List<String> builds = pair.candidate().builds();
        boolean isUnchanged = candidateKey.equals(baselineKey)
                && builds.equals(pair.baseline().builds())
                && !builds.contains(RunRecord.UNRECORDED);
        return isUnchanged
                || Stream.of(baselineKey, candidateKey)
                        .allMatch(key -> !key.isExternal()
                                && key.countThreads() == 1
                                && SolverRegistry.findSolver(key.solver())
                                        .filter(SolverRegistry::isBuiltIn)
                                        .isPresent());
    }

    /**
     * Returns the candidate's utilization divided by the baseline's, or 1 if either is unknown or
     * {@link CpuUtilization#getRatioTo} treats them as equal.
     */
    private static double computeUtilizationRatio(CellPair pair) {
        return getCandidateUtilization(pair)
                .flatMap(candidate -> getBaselineUtilization(pair).map(candidate::getRatioTo))
                .orElse(1.0);
    }

    private static Optional<CpuUtilization> getBaselineUtilization(CellPair pair) {
        return CpuUtilization.of(pair.baseline(), pair.baselineTask().getBudget());
    }

    private static Optional<CpuUtilization> getCandidateUtilization(CellPair pair) {
        return CpuUtilization.of(pair.candidate(), pair.task().getBudget());
    }
}
