package org.cliquebench.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.cliquebench.instance.ProblemFormulation;
import org.cliquebench.problem.Reduction;
import org.cliquebench.process.CpuTime;
import org.cliquebench.testing.ScriptedSolver;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;

class CpuLimitTest {
    private static final Reduction GRAPH =
            new Reduction(ProblemFormulation.DEFAULT.createProblem(TestGraphs.createRandomGraph(60, 0.7, 1)));
    private static final Budget SHORT_LIMIT = new Budget(null, null, null, false, Duration.ofMillis(50));

    @Test
    void runSolverReturnsSameTraceIfCpuLimitIsNotReached() {
        Configuration<?> gem = Configuration.of(SolverRegistry.getSolver("gem"), Map.of());
        assertThat(describeTrace(SolverRunner.runSolver(
                        GRAPH, gem, new Budget(null, 20L, null, true, Duration.ofMinutes(1)), 7)))
                .isEqualTo(describeTrace(SolverRunner.runSolver(GRAPH, gem, new Budget(null, 20L, null, true), 7)));
    }

    @Test
    void runSolverCountsHelperThreadsTowardsCpuLimit() {
        AtomicLong used = new AtomicLong();
        SolverResult outcome = SolverRunner.runSolver(
                GRAPH,
                ScriptedSolver.of(
                        "pair",
                        (problem, context) -> context.inParallel(2, threadContext -> {
                            threadContext.offer(new long[] {1}, 1);
                            consumeCpu(threadContext);
                            used.addAndGet(CpuTime.getCurrentThreadNanos());
                        })),
                SHORT_LIMIT,
                1);
        assertThat(outcome.stopReason()).isEqualTo(StopReason.CPU_LIMIT);
        assertThat(outcome.seconds()).isGreaterThan(0.05).isGreaterThan(0.9 * (double) used.get() / 1e9);
    }

    @Test
    void runSolverCountsUnregisteredThreadsWithIncludeJvmCpuTime() {
        SolverResult outcome = SolverRunner.runSolver(
                GRAPH,
                ScriptedSolver.of("forking", (problem, context) -> {
                    context.offer(new long[] {1}, 1);
                    CompletableFuture.runAsync(() -> consumeCpu(context), task -> new Thread(task).start())
                            .join();
                }),
                SHORT_LIMIT,
                1,
                SearchHandle::includeJvmCpuTime);
        assertThat(outcome.stopReason()).isEqualTo(StopReason.CPU_LIMIT);
    }

    @Test
    void runSolverStopsSleepingSolverAtWallClockLimit() {
        Budget budget = new Budget(Duration.ofMillis(300), null, null, false, Duration.ofMillis(200));
        SolverResult outcome = SolverRunner.runSolver(
                GRAPH,
                ScriptedSolver.of("sleeper", (problem, context) -> {
                    context.offer(new long[] {1}, 1);
                    while (context.nextStep()) {
                        LockSupport.parkNanos(20_000_000);
                    }
                }),
                budget,
                1);
        assertThat(outcome.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
        assertThat(outcome.seconds()).isLessThan(0.2);
    }

    private static void consumeCpu(SearchContext context) {
        while (context.nextStep()) {
            Thread.onSpinWait();
        }
    }

    private static List<Object> describeTrace(SolverResult outcome) {
        return List.of(
                outcome.solution(),
                outcome.steps(),
                outcome.trace().stream().map(IncumbentUpdate::step).toList());
    }
}
