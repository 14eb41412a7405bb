package org.cliquebench.solver;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongSupplier;
import org.cliquebench.graph.Bits;
import org.cliquebench.problem.Reduction;
import org.cliquebench.problem.Solution;
import org.cliquebench.process.ThreadClock;
import org.jspecify.annotations.Nullable;

/** The shared state of a run's threads: the clock, the best solution, the bound and the stop reason. */
final class Incumbent {
    private static final double NANOS_PER_SECOND = 1e9;

    private final Reduction reduction;
    private final long wallLimitNanos;
    private final long cpuLimitNanos;
    /** Null without a CPU limit, in which case the run is timed by the wall clock. */
    private final @Nullable ThreadClock cpuClock;

    private final OptionalLong target;
    private final List<IncumbentUpdate> trace = new ArrayList<>();
    private final SearchExplanation explanation = new SearchExplanation();
    private final long startNanos;
    private int[] best = new int[0];
    /**
     * The maximum weight offered after the time limit. Its solution is discarded, but {@link #bound} must not be below
     * it.
     */
    private long maxLateWeight;

    private volatile long bound = Long.MAX_VALUE;
    private volatile long weight = -1;
    private volatile boolean aborted;
    private volatile @Nullable StopReason stopReason;

    Incumbent(Reduction reduction, Budget budget) {
        this.reduction = reduction;
        this.wallLimitNanos = toNanos(budget.resolveWallLimit());
        this.cpuLimitNanos = toNanos(budget.cpuLimit());
        this.cpuClock = budget.cpuLimit() == null ? null : new ThreadClock();
        this.target = budget.target() == null ? OptionalLong.empty() : reduction.toCoreTarget(budget.target());
        this.startNanos = System.nanoTime();
    }

    private static long toNanos(@Nullable Duration limit) {
        return limit == null ? Long.MAX_VALUE : limit.toNanos();
    }

    Optional<ThreadClock> getCpuClock() {
        return Optional.ofNullable(cpuClock);
    }

    /** Returns the elapsed CPU time under a CPU limit, and otherwise the elapsed wall-clock time. */
    double getElapsedSeconds() {
        return (cpuClock == null ? System.nanoTime() - startNanos : cpuClock.sampleNanos()) / NANOS_PER_SECOND;
    }

    long getWeight() {
        return weight;
    }

    long getBound() {
        return bound;
    }

    SearchExplanation getExplanation() {
        return explanation;
    }

    boolean isStopped() {
        return stopReason != null;
    }

    /** Whether initialization must be aborted too. A stop reason alone only ends the steps. */
    boolean isAborted() {
        return aborted;
    }

    void markAborted() {
        aborted = true;
    }

    /** Sets {@code stopReason} to {@code reason}, unless it is already set. */
    synchronized void requestStop(StopReason reason) {
        if (stopReason == null) {
            stopReason = reason;
        }
    }

    /** Replaces {@code stopReason}, since a failing thread stops the others before the cause is known. */
    void overrideStopReason(StopReason reason) {
        stopReason = reason;
    }

    synchronized boolean hasSolution() {
        return !trace.isEmpty();
    }

    synchronized void offerSolution(long[] solution, long offeredWeight, LongSupplier steps) {
        long wallNanos = System.nanoTime() - startNanos;
        long nanos = cpuClock == null ? wallNanos : cpuClock.sampleNanos();
        // The timer may fire late under load, and a solution found after the limit must not count.
        boolean late = wallNanos > wallLimitNanos || nanos > cpuLimitNanos;
        if (late) {
            requestStop(nanos > cpuLimitNanos ? StopReason.CPU_LIMIT : StopReason.TIME_LIMIT);
            maxLateWeight = Math.max(maxLateWeight, offeredWeight);
        }
        // A late first solution is kept with its actual time, since solve must print one. A sweep stores a failure.
        if (offeredWeight <= weight || (late && !trace.isEmpty())) {
            return;
        }
        best = Bits.members(solution);
        weight = offeredWeight;
        trace.add(new IncumbentUpdate(steps.getAsLong(), nanos / NANOS_PER_SECOND, reduction.liftValue(offeredWeight)));
        offerBound(bound);
        if (target.isPresent() && offeredWeight >= target.getAsLong()) {
            requestStop(StopReason.TARGET);
        }
    }

    synchronized void offerBound(long upperBound) {
        bound = Math.min(bound, Math.max(upperBound, maxLateWeight));
        if (bound <= weight) {
            requestStop(StopReason.OPTIMAL);
        }
    }

    synchronized SolverResult createOutcome(long steps, List<GenerationStatistics> generations) {
        getCpuClock().ifPresent(ThreadClock::scanThreadsAndChildren);
        double seconds = getElapsedSeconds();
        if (trace.isEmpty() || bound < weight) {
            throw new IllegalStateException(
                    trace.isEmpty() ? "the solver offered no solution" : "the solver's solution exceeds its bound");
        }
        Solution solution = reduction.liftSolution(best, weight);
        // With rounded weights, only the final solution's value is recomputed exactly.
        IncumbentUpdate last = trace.get(trace.size() - 1);
        trace.set(trace.size() - 1, new IncumbentUpdate(last.step(), last.seconds(), solution.value()));
        return new SolverResult(
                solution,
                true,
                bound == Long.MAX_VALUE ? Optional.empty() : Optional.of(reduction.liftBound(bound)),
                requireNonNullElse(stopReason, StopReason.COMPLETED),
                steps,
                seconds,
                List.copyOf(trace),
                List.copyOf(generations));
    }
}
