package org.cliquebench.solver;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.cliquebench.graph.Bits;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.Reduction;
import org.cliquebench.process.ThreadClock;
import org.cliquebench.util.Deadline;

/** Runs one solver on one problem within a budget. */
public final class SolverRunner {
    /**
     * The grace period after a limit in which initialization continues, so that a stopped search can still report its
     * bound.
     */
    private static final Duration GRACE_PERIOD = Duration.ofMillis(10);

    /** The CPU clock's poll interval is 1% of the CPU limit, clamped between this and {@link #MAX_POLL_INTERVAL}. */
    private static final Duration MIN_POLL_INTERVAL = Duration.ofMillis(1);

    private static final Duration MAX_POLL_INTERVAL = Duration.ofMillis(10);

    private static final ScheduledThreadPoolExecutor TIMER = new ScheduledThreadPoolExecutor(1, alarms -> {
        Thread thread = new Thread(alarms, ThreadClock.TIMER_THREAD_NAME);
        thread.setDaemon(true);
        return thread;
    });

    static {
        TIMER.setRemoveOnCancelPolicy(true);
        TIMER.prestartCoreThread();
    }

    private SolverRunner() {}

    public static SolverResult runSolver(
            Reduction reduction, Configuration<?> configuration, Budget budget, long seed) {
        return runSolver(reduction, configuration, budget, seed, search -> {});
    }

    /**
     * Runs the solver, and lets another thread monitor or interrupt it.
     *
     * @param onStart receives the search's handle before the first step
     */
    public static SolverResult runSolver(
            Reduction reduction,
            Configuration<?> configuration,
            Budget requestedBudget,
            long seed,
            Consumer<SearchHandle> onStart) {
        configuration.prepareProblem(reduction);
        Budget budget = configuration.needsLimit(requestedBudget)
                ? new Budget(Budget.DEFAULT_TIME_LIMIT, null, requestedBudget.target(), false)
                : requestedBudget;
        double unitsPerValue = BigDecimal.ONE
                .movePointRight(reduction.getCoreProblem().graph().weights().scale())
                .doubleValue();
        Incumbent incumbent = new Incumbent(reduction, budget);
        SearchContext context = new SearchContext(
                incumbent, requireNonNullElse(budget.maxSteps(), Long.MAX_VALUE), null, unitsPerValue, seed);
        List<Future<?>> timers = scheduleTimers(budget, incumbent);
        try {
            onStart.accept(new SearchHandle(incumbent, context));
            Problem core = reduction.getCoreProblem();
            if (!Deadline.runUntilExpired(
                    incumbent::isAborted,
                    () -> runSolverWithRestarts(core, configuration, budget.restart(), context))) {
                offerAnyVertex(core, context);
            }
            return context.createOutcome();
        } finally {
            timers.forEach(timer -> timer.cancel(false));
        }
    }

    private static List<Future<?>> scheduleTimers(Budget budget, Incumbent incumbent) {
        List<Future<?>> timers = new ArrayList<>();
        Duration wallLimit = budget.resolveWallLimit();
        if (wallLimit != null) {
            timers.add(scheduleDelayedAction(wallLimit, () -> incumbent.requestStop(StopReason.TIME_LIMIT)));
            timers.add(scheduleDelayedAction(wallLimit.plus(GRACE_PERIOD), incumbent::markAborted));
        }
        Duration cpuLimit = budget.cpuLimit();
        if (cpuLimit != null) {
            timers.add(scheduleCpuPolling(cpuLimit.toNanos(), incumbent));
        }
        return timers;
    }

    /** Polls the CPU clock against {@code limit} on {@link #TIMER}, so that search loops need no clock reads. */
    private static Future<?> scheduleCpuPolling(long limit, Incumbent incumbent) {
        ThreadClock clock = incumbent.getCpuClock().orElseThrow();
        long intervalNanos = Math.max(MIN_POLL_INTERVAL.toNanos(), Math.min(MAX_POLL_INTERVAL.toNanos(), limit / 100));
        Runnable poll = () -> {
            clock.scanThreadsAndChildren();
            long excessNanos = clock.sampleNanos() - limit;
            if (excessNanos > 0) {
                incumbent.requestStop(StopReason.CPU_LIMIT);
            }
            if (excessNanos > GRACE_PERIOD.toNanos()) {
                incumbent.markAborted();
            }
        };
        return TIMER.scheduleWithFixedDelay(poll, intervalNanos, intervalNanos, TimeUnit.NANOSECONDS);
    }

    private static Future<?> scheduleDelayedAction(Duration delay, Runnable action) {
        return TIMER.schedule(action, delay.toNanos(), TimeUnit.NANOSECONDS);
    }

    /** Offers a single vertex if initialization was aborted before the first solution. */
    private static void offerAnyVertex(Problem core, SearchContext context) {
        if (context.bestWeight() < 0) {
            long[] single = Bits.empty(core.graph().vertexCount());
            Bits.add(single, 0);
            context.offer(single, core.graph().weights().get(0));
        }
    }

    private static void runSolverWithRestarts(
            Problem core, Configuration<?> configuration, boolean restart, SearchContext context) {
        if (core.graph().vertexCount() == 0) {
            context.offer(Bits.empty(0), 0);
            context.offerBound(0);
            return;
        }
        long stepsBefore;
        do {
            stepsBefore = context.getStepCount();
            configuration.solveProblem(core, context);
            context.recordRestart();
        } while (restart && !context.stopped() && context.getStepCount() > stepsBefore);
    }
}
