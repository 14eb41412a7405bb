package org.cliquebench.experiment.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cliquebench.experiment.plan.Algorithm;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.experiment.store.StoredRuns;
import org.cliquebench.problem.Solution;
import org.cliquebench.solver.SolverResult;

/** A sample of one version's stored runs. Replaying it tests whether the current build behaves identically. */
final class ReplaySample {
    private static final int MAX_RUNS_PER_LIST = 500;

    /**
     * The replays' time budget as a fraction of {@code storedSeconds}. The budget is clamped between
     * {@link #MIN_SECONDS} and {@link #MAX_SECONDS}.
     */
    private static final double TIME_FRACTION = 0.01;

    private static final double MIN_SECONDS = 5;
    private static final double MAX_SECONDS = 60;
    private static final double MIN_SECONDS_PER_RUN = 0.5;

    /**
     * The speed ratio above which a build counts as changed, since speed affects the results under a time limit. Timing
     * noise stays well below it.
     */
    private static final double SPEED_CHANGE_RATIO = 1.5;

    private static final int MIN_TIMED_RUNS = 3;

    private final Set<Object> coveredKeys = new HashSet<>();

    /** The first run of each configuration and of each task. They are replayed before {@link #otherRuns}. */
    private final List<ReplayCandidate> coveringRuns = new ArrayList<>();

    private final List<ReplayCandidate> otherRuns = new ArrayList<>();
    private double storedSeconds;

    private record ReplayCandidate(StoredRuns.MatchedRun match, Algorithm algorithm) {}

    private record Mismatch(RunSpec spec, RunResult result, String difference) {}

    /** The classification of the current build by the replays. */
    enum ReplayStatus {
        SAME,
        CHANGED,
        INCONCLUSIVE
    }

    /** The result of the replays. {@code reason} is empty if {@code status} is {@code SAME}. */
    record ReplayVerdict(ReplayStatus status, String reason) {}

    void addRun(StoredRuns.MatchedRun match, Supplier<Optional<Algorithm>> algorithm) {
        RunRecord run = match.run();
        storedSeconds += run.seconds();
        boolean newConfiguration = coveredKeys.add(run.toSolverKey());
        boolean newTask = coveredKeys.add(run.toTaskKey());
        List<ReplayCandidate> candidates = newConfiguration || newTask ? coveringRuns : otherRuns;
        if (candidates.size() < MAX_RUNS_PER_LIST) {
            algorithm.get().ifPresent(resolved -> candidates.add(new ReplayCandidate(match, resolved)));
        }
    }

    boolean isEmpty() {
        return coveringRuns.isEmpty() && otherRuns.isEmpty();
    }

    /**
     * Replays the sampled runs on {@code service} until one differs from its stored run.
     *
     * @param codeDiffers whether the code is known to differ. If it is false, timing-dependent runs are not replayed
     */
    ReplayVerdict replayRuns(RunService service, boolean codeDiffers) {
        List<RunReplay> replays = selectReplays(codeDiffers);
        if (replays.isEmpty()) {
            return new ReplayVerdict(
                    ReplayStatus.INCONCLUSIVE, "its runs depend on threads or on the clock, and cannot be replayed");
        }
        Queue<Mismatch> mismatches = new ConcurrentLinkedQueue<>();
        Queue<Double> slowdowns = new ConcurrentLinkedQueue<>();
        Function<RunReplay, RunService.Job> createJob = replay -> {
            RunSpec spec = replay.createSpec();
            return new RunService.Job(spec, result -> {
                replay.findDifference(spec, result).ifPresent(text -> mismatches.add(new Mismatch(spec, result, text)));
                replay.computeSlowdown(result).ifPresent(slowdowns::add);
            });
        };
        service.runJobs(
                replays.size(),
                i -> Optional.of(replays.get(i))
                        .filter(_ -> mismatches.isEmpty())
                        .map(createJob));
        Mismatch first = mismatches.peek();
        if (first == null) {
            return compareSpeed(slowdowns);
        }
        Optional<Solution> repeated =
                service.executeRun(first.spec).findOutcome().map(SolverResult::solution);
        return repeated.equals(first.result.findOutcome().map(SolverResult::solution))
                ? new ReplayVerdict(ReplayStatus.CHANGED, first.difference)
                : new ReplayVerdict(ReplayStatus.INCONCLUSIVE, "it does not give the same run twice");
    }

    private List<RunReplay> selectReplays(boolean codeDiffers) {
        double timeBudget = Math.clamp(TIME_FRACTION * storedSeconds, MIN_SECONDS, MAX_SECONDS);
        double secondsPerRun = Math.max(MIN_SECONDS_PER_RUN, timeBudget / Math.max(1, coveringRuns.size()));
        Function<List<ReplayCandidate>, List<RunReplay>> createReplays = candidates -> candidates.stream()
                .map(candidate -> new RunReplay(candidate.match, candidate.algorithm, secondsPerRun))
                .filter(replay -> replay.isComparable() && (codeDiffers || !replay.isTimingDependent()))
                .toList();
        List<RunReplay> selected = new ArrayList<>();
        double totalSeconds = 0;
        for (List<ReplayCandidate> candidates : List.of(coveringRuns, otherRuns)) {
            for (RunReplay replay : createReplays.apply(candidates)) {
                if (totalSeconds + replay.estimateSeconds()
                        <= (candidates.equals(coveringRuns) ? MAX_SECONDS : timeBudget)) {
                    selected.add(replay);
                    totalSeconds += replay.estimateSeconds();
                }
            }
        }
        return selected.isEmpty()
                ? createReplays.apply(coveringRuns).stream()
                        .min(Comparator.comparingDouble(RunReplay::estimateSeconds))
                        .stream()
                        .toList()
                : selected;
    }

    private static ReplayVerdict compareSpeed(Collection<Double> slowdowns) {
        boolean slower = slowdowns.stream().allMatch(ratio -> ratio > SPEED_CHANGE_RATIO);
        boolean faster = slowdowns.stream().allMatch(ratio -> ratio < 1 / SPEED_CHANGE_RATIO);
        return slowdowns.size() >= MIN_TIMED_RUNS && (slower || faster)
                ? new ReplayVerdict(
                        ReplayStatus.CHANGED,
                        "it searches as before but much " + (slower ? "slower" : "faster")
                                + ", which matters under a time limit")
                : new ReplayVerdict(ReplayStatus.SAME, "");
    }
}
