package org.cliquebench.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.cliquebench.base.InputException;
import org.cliquebench.base.Rng;
import org.cliquebench.process.CpuTime;
import org.cliquebench.process.ThreadClock;
import org.cliquebench.util.Deadline;
import org.cliquebench.util.HeapLimit;
import org.jspecify.annotations.Nullable;

/** One thread's interface to its run: the random number generator, the budget and the best solution. */
public final class SearchContext {
    private final Incumbent incumbent;
    private final Rng random;

    private final double unitsPerValue;
    private final List<GenerationStatistics> generations = new ArrayList<>();
    /** The context of the run's initial thread. */
    private final SearchContext root;

    private final AtomicLong helperCpuNanos = new AtomicLong();
    private volatile Map<Thread, SearchContext> helpers = Map.of();
    /** The pool from which a helper thread acquires more steps. */
    private @Nullable StepPool pool;

    private long maxSteps;
    private long steps;
    private boolean restarted;

    private SubproblemIncumbent subproblem;

    final SearchExplanation.ThreadCounters counters;

    SearchContext(Incumbent incumbent, long maxSteps, @Nullable SearchContext root, double unitsPerValue, long seed) {
        this.incumbent = incumbent;
        this.maxSteps = maxSteps;
        this.root = root == null ? this : root;
        this.unitsPerValue = unitsPerValue;
        this.random = new Rng(seed);
        this.subproblem = new RootSubproblem();
        this.counters = incumbent.getExplanation().new ThreadCounters();
    }

    public Rng random() {
        return random;
    }

    /** Requests one more step. The first is always granted, so that every run has a solution. */
    public boolean nextStep() {
        if (steps >= maxSteps && !acquireSteps()) {
            incumbent.requestStop(StopReason.MAX_STEPS);
        }
        if (stopped() && steps > 0) {
            return false;
        }
        steps++;
        return true;
    }

    /** Whether the run has been stopped. It reads no clock, so it is cheap enough for inner loops. */
    public boolean stopped() {
        return incumbent.isStopped();
    }

    /** Returns the weight of the best solution of any thread, or a negative number if none has been offered. */
    public long bestWeight() {
        return subproblem.getBestWeight();
    }

    /** Stores a copy of {@code solution} if {@code weight} exceeds {@link #bestWeight}. */
    public void offer(long[] solution, long weight) {
        if (weight > bestWeight()) {
            counters.offerCount++;
            subproblem.offerSolution(solution, weight);
        }
    }

    /** Records {@code weight} as an upper bound. If the best solution has that weight, the run stops as optimal. */
    public void offerBound(long weight) {
        subproblem.offerBound(weight);
    }

    /** Runs {@code work} on the subproblem {@code inner}, with this thread's random number generator and budget. */
    public boolean within(SubproblemIncumbent inner, Predicate<SearchContext> work) {
        SubproblemIncumbent outer = subproblem;
        subproblem = inner;
        try {
            return work.test(this);
        } finally {
            subproblem = outer;
        }
    }

    /**
     * Records a population's {@code min}, {@code mean} and {@code max} fitness, in weight units. Calls after a restart
     * are ignored.
     */
    public void recordGeneration(long min, double mean, long max) {
        if (!restarted) {
            generations.add(new GenerationStatistics(min / unitsPerValue, mean / unitsPerValue, max / unitsPerValue));
        }
    }

    /**
     * Runs {@code work} on {@code threadCount} threads, which share the best solution and the remaining steps. A nested call
     * runs {@code work} once, on the calling thread.
     */
    public void inParallel(int threadCount, Consumer<SearchContext> work) {
        int count = (int) Math.min(threadCount, maxSteps - steps);
        if (count <= 1 || pool != null) {
            work.accept(this);
            return;
        }
        StepPool sharedPool = new StepPool(maxSteps - steps - count, count);
        Map<Thread, SearchContext> started = new LinkedHashMap<>();
        List<CompletableFuture<?>> futures = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            SearchContext helperContext = new SearchContext(incumbent, 1, this, unitsPerValue, random.nextLong());
            helperContext.pool = sharedPool;
            helperContext.subproblem = subproblem;
            futures.add(CompletableFuture.runAsync(
                    () -> helperContext.runHelper(sharedPool, work),
                    task -> started.put(new Thread(task, "search"), helperContext)));
        }
        helpers = started;
        started.keySet().forEach(Thread::start);
        try {
            CompletableFuture.allOf(futures.toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof OutOfMemoryError
                    ? new InputException("out of memory. " + HeapLimit.formatHeapAdvice(), e)
                    : e;
        } finally {
            steps = sumSteps();
            helpers = Map.of();
        }
        // An aborted helper has left its work incomplete, so the caller must not derive a bound from it.
        Deadline.checkExpired();
    }

    private void runHelper(StepPool sharedPool, Consumer<SearchContext> work) {
        boolean completed = false;
        incumbent.getCpuClock().ifPresent(ThreadClock::addCurrentThread);
        try {
            completed = Deadline.runUntilExpired(incumbent::isAborted, () -> work.accept(this));
        } finally {
            if (!completed) {
                incumbent.requestStop(StopReason.INTERRUPTED);
            }
            sharedPool.releaseSteps(maxSteps - steps);
            incumbent.getCpuClock().ifPresent(ThreadClock::removeCurrentThread);
            root.helperCpuNanos.addAndGet(CpuTime.getCurrentThreadNanos());
        }
    }

    private boolean acquireSteps() {
        maxSteps += pool == null || stopped() ? 0 : pool.acquireBatch();
        return steps < maxSteps;
    }

    /** Returns the step count of this thread and of its helper threads. */
    long sumSteps() {
        long total = steps;
        for (SearchContext helper : helpers.values()) {
            total += helper.steps;
        }
        return total;
    }

    List<Thread> getHelperThreads() {
        return List.copyOf(helpers.keySet());
    }

    long getHelperCpuNanos() {
        return helperCpuNanos.get();
    }

    SubproblemIncumbent getSubproblem() {
        return subproblem;
    }

    void recordRestart() {
        restarted = true;
    }

    long getStepCount() {
        return steps;
    }

    SolverResult createOutcome() {
        return incumbent.createOutcome(steps, generations);
    }

    private final class RootSubproblem implements SubproblemIncumbent, LongSupplier {
        @Override
        public long getBestWeight() {
            return incumbent.getWeight();
        }

        @Override
        public void offerSolution(long[] solution, long weight) {
            incumbent.offerSolution(solution, weight, this);
        }

        @Override
        public void offerBound(long weight) {
            incumbent.offerBound(weight);
        }

        @Override
        public long getBound() {
            return incumbent.getBound();
        }

        @Override
        public long getAsLong() {
            return root.sumSteps();
        }
    }
}
