package org.cliquebench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.cliquebench.solver.SolverResult;
import org.cliquebench.solver.StopReason;
import org.junit.jupiter.api.Test;

class ClassPreloaderTest {
    @Test
    void solveWarmUpGraphProvesOptimumInFewSteps() {
        SolverResult outcome = ClassPreloader.solveWarmUpGraph();

        assertThat(outcome.solution().value()).isEqualByComparingTo("2");
        assertThat(outcome.stopReason()).isEqualTo(StopReason.OPTIMAL);
        assertThat(outcome.steps()).isLessThan(100);
    }
}
