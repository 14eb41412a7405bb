package org.cliquebench.archive;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cliquebench.archive.AuditResult.MismatchKind;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.Algorithm;
import org.cliquebench.experiment.plan.JavaSolver;
import org.cliquebench.experiment.plan.PlannedTask;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.experiment.run.RunReplayer;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.util.Fingerprint;
import org.cliquebench.util.MessageFormatter;

/**
 * Replays all reported runs, or a seeded sample. Exemption from replay depends on a run's configuration, not on its
 * stored measurements.
 */
final class ReplayAudit {
    /**
     * The total time for all replays if {@code options.sampleSize()} is empty. Elapsed time is measured, since stored
     * times are untrusted.
     */
    private static final Duration TIME_BUDGET = Duration.ofSeconds(60);
    /** The number of runs that are replayed even after {@link #TIME_BUDGET} is spent. */
    private static final int MIN_SAMPLE_SIZE = 20;

    private static final Duration MIN_TIMEOUT = Duration.ofSeconds(5);
    private static final String NOT_REPLAYED = "The replay (status, steps, stopReason, bound and trace) of # of ";

    private final ResultsAudit.Options options;
    private final AuditResult findings;
    private final Map<SolverKey, Algorithm> algorithms;
    private final List<RunRecord> sample;
    private final int candidateCount;
    private Duration remainingTime = TIME_BUDGET;
    private long remainingTaskCount;
    private int replayCount;
    private int matchCount;

    /** {@code programs} are the external solvers that may be executed. */
    ReplayAudit(
            List<RunRecord> runs,
            Map<SolverKey, Algorithm> programs,
            ResultsAudit.Options options,
            AuditResult findings) {
        this.options = options;
        this.findings = findings;
        this.algorithms = new HashMap<>(programs);
        List<RunRecord> candidates = new ArrayList<>();
        for (RunRecord run : runs) {
            findExemption(run)
                    .ifPresentOrElse(
                            reason -> findings.countUncheckedRun(NOT_REPLAYED + run.solver() + ", " + reason),
                            () -> candidates.add(run));
        }
        this.candidateCount = candidates.size();
        this.sample = drawSample(candidates);
        this.remainingTaskCount =
                sample.stream().map(RunRecord::toTaskKey).distinct().count();
    }

    /**
     * Replays the runs of {@link #sample} on {@code task}, within {@link #remainingTime} divided by
     * {@link #remainingTaskCount}.
     */
    void replayRuns(PlannedTask task) {
        List<RunRecord> runs = sample.stream()
                .filter(run -> run.toTaskKey().equals(task.key()))
                .toList();
        if (runs.isEmpty()) {
            return;
        }
        List<RunRecord> mandatory = sample.stream().limit(MIN_SAMPLE_SIZE).toList();
        Duration taskBudget = remainingTime.dividedBy(Math.max(1, remainingTaskCount--));
        long startNanos = System.nanoTime();
        List<Algorithm> usedAlgorithms =
                runs.stream().map(this::getAlgorithm).distinct().toList();
        try (RunReplayer replays =
                new RunReplayer(task, usedAlgorithms, sample.getFirst().computeRequestedBudget())) {
            for (RunRecord run : runs) {
                Duration remaining = taskBudget.minusNanos(System.nanoTime() - startNanos);
                Optional<Duration> timeout = Optional.of(Collections.max(List.of(remaining, MIN_TIMEOUT)))
                        .filter(_ -> options.sampleSize().isEmpty());
                if (timeout.isEmpty() || remaining.isPositive() || mandatory.contains(run)) {
                    replayCount++;
                    recordResult(run, replays.replayRun(run, getAlgorithm(run), timeout));
                }
            }
        }
        remainingTime = remainingTime.minusNanos(System.nanoTime() - startNanos);
    }

    void recordTotals() {
        boolean sampled = replayCount < candidateCount;
        if (matchCount > 0) {
            findings.addPassedCheck("A replay gave the stored result for "
                    + MessageFormatter.formatCount(matchCount, "run")
                    + (sampled ? ", in a sample of " + replayCount + " drawn with seed " + options.seed() : "") + ".");
        }
        if (sampled) {
            findings.addSkippedCheck("The replay of "
                    + MessageFormatter.formatCount(candidateCount - replayCount, "run")
                    + " outside the sample. --replays " + candidateCount + " replays all whose graphs are available.");
        }
    }

    /** Samples {@code runs} round-robin by solver, so that a solver with few runs is also represented. */
    private List<RunRecord> drawSample(List<RunRecord> runs) {
        Map<String, Integer> countsBySolver = new HashMap<>();
        Map<Integer, List<RunRecord>> rounds = new TreeMap<>();
        runs.stream()
                .sorted(Comparator.comparingLong(run ->
                        new Fingerprint().add(options.seed()).add(run.id()).toLong()))
                .forEachOrdered(run -> rounds.computeIfAbsent(
                                countsBySolver.merge(run.solver(), 1, Integer::sum), _ -> new ArrayList<>())
                        .add(run));
        return rounds.values().stream()
                .flatMap(List::stream)
                .limit(options.sampleSize().orElse(Integer.MAX_VALUE))
                .toList();
    }

    /** Returns why {@code run} cannot be replayed, or else adds its solver to {@link #algorithms}. */
    private Optional<String> findExemption(RunRecord run) {
        SolverKey key = run.toSolverKey();
        if (key.isExternal()) {
            String reason = options.runPrograms()
                    ? "whose program or experiment file is not available."
                    : "an external program. If you trust it, add --run-programs.";
            return Optional.of(reason).filter(_ -> !algorithms.containsKey(key));
        }
        if (SolverRegistry.findSolver(key.solver()).isEmpty()) {
            return Optional.of("a plugin. If you trust it, name its jar with --plugin.");
        }
        try {
            algorithms.computeIfAbsent(
                    key,
                    _ -> new JavaSolver(Configuration.of(SolverRegistry.getSolver(key.solver()), key.parameters())));
        } catch (InputException _) {
            findings.addMismatch(
                    MismatchKind.REPLAY, "Run " + run.id() + " has parameters that " + run.solver() + " rejects.");
            return Optional.of("which rejects their parameters.");
        }
        return Optional.of("on several threads.").filter(_ -> key.countThreads() > 1 && run.hasSucceeded());
    }

    private Algorithm getAlgorithm(RunRecord run) {
        return requireNonNull(algorithms.get(run.toSolverKey()));
    }

    private void recordResult(RunRecord run, RunReplayer.ReplayResult result) {
        String solver = run.solver();
        switch (result.finding()) {
            case SAME -> {
                matchCount++;
                if (!run.hasSucceeded()) {
                    findings.countUncheckedRun("The error of # that failed, and failed again in the replay.");
                } else if (requireNonNull(run.stopReason()).isClockBased()) {
                    findings.countUncheckedRun(
                            "The steps and bound that # had reached at the time limit, which depend on"
                                    + " the measured time.");
                }
            }
            case SAME_OPTIMUM ->
                findings.countUncheckedRun("The steps and trace of # of another build of " + solver
                        + ", whose optimum the replay proved again in other steps.");
            case TIMED_OUT ->
                findings.countUncheckedRun(
                        "The end of # whose replay agreed until its timeout. --replays N allows more time.");
            case UNREPEATABLE ->
                findings.countUncheckedRun(NOT_REPLAYED + solver + ", whose replays are not deterministic.");
            case DIFFERENT -> {
                if (hasTimedOut(run)) {
                    findings.countUncheckedRun(
                            "The failure of # of " + solver + " with no answer within the time limit,"
                                    + " which rests on a measured time. The replay had an answer in time.");
                } else {
                    findings.addMismatch(
                            MismatchKind.REPLAY,
                            "Run " + run.id() + " of " + solver + " does not replay: " + result.difference() + ".");
                }
            }
        }
    }

    /**
     * Whether {@code run} has a time limit and failed with a timeout error. The error text alone is untrusted, whereas
     * {@link RunInvariants} has checked the budget against the plan.
     */
    private static boolean hasTimedOut(RunRecord run) {
        return run.computeEffectiveBudget().selectClockLimitSeconds() != null
                && run.findFailure().orElse("").startsWith("no answer within the time limit");
    }
}
