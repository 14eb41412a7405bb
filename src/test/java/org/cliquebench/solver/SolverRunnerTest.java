package org.cliquebench.solver;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cliquebench.base.Rng;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.Reduction;
import org.cliquebench.solver.support.RouletteWheel;
import org.cliquebench.testing.ScriptedSolver;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolverRunnerTest {
    private static final Reduction COMPLETE = new Reduction(Problem.clique(TestGraphs.createRandomGraph(10, 1, 1)));

    /** A solver that offers cliques of size 1, 2 and 3 in three steps. */
    private static final Configuration<?> INCREMENTAL_SOLVER = ScriptedSolver.of("climber", (problem, context) -> {
        for (int size = 1; size <= 3 && context.nextStep(); size++) {
            context.offer(new long[] {(1L << size) - 1}, size);
        }
    });

    @ParameterizedTest
    @CsvSource({
        ",,false,3,3,completed",
        "2,,false,2,2,maxSteps",
        "3,,false,3,3,completed",
        "10,,true,10,3,maxSteps",
        "10,2,true,2,2,target"
    })
    void runSolverReportsFirstStopReason(
            Long maxSteps, BigDecimal target, boolean restart, long steps, int value, String reason) {
        SolverResult outcome =
                SolverRunner.runSolver(COMPLETE, INCREMENTAL_SOLVER, new Budget(null, maxSteps, target, restart), 1);
        assertThat(outcome.steps()).isEqualTo(steps);
        assertThat(outcome.solution().vertices()).hasSize(value);
        assertThat(outcome.stopReason()).hasToString(reason);
        assertThat(outcome.trace())
                .extracting(IncumbentUpdate::step)
                .isEqualTo(LongStream.rangeClosed(1, value).boxed().toList());
    }

    @Test
    @Timeout(60)
    void runSolverIgnoresSolutionAfterTimeLimit() {
        Configuration<?> late = ScriptedSolver.of("late", (problem, context) -> {
            context.offer(new long[] {1}, 1);
            while (!context.stopped()) {
                Thread.onSpinWait();
            }
            context.offer(new long[] {3}, 2);
            context.offerBound(context.bestWeight());
        });
        SolverResult outcome =
                SolverRunner.runSolver(COMPLETE, late, new Budget(Duration.ofMillis(5), null, null, false), 1);
        assertThat(outcome.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
        assertThat(outcome.solution().value()).isEqualTo(BigDecimal.ONE);
        assertThat(outcome.bound()).contains(BigDecimal.valueOf(2));
    }

    @Test
    void rouletteWheelSelectsProportionallyToWeights() {
        RouletteWheel wheel = new RouletteWheel(4);
        wheel.setWeights(new double[] {1, 0, 3, 0});
        Rng random = new Rng(1);
        Map<Integer, Long> counts = Stream.generate(() -> wheel.selectIndex(random))
                .limit(40_000)
                .collect(groupingBy(index -> index, counting()));
        assertThat(counts).containsOnlyKeys(0, 2);
        assertThat(counts.get(0)).isCloseTo(10_000, within(350L));
    }
}
