package org.cliquebench.solver.engine.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EliteSolutionPoolTest {
    private static final int FULL = EliteSolutionPool.FULL_CREDIT;

    private final EliteSolutionPool pool = new EliteSolutionPool();

    @Test
    void insertSolutionEvictsLighterEntriesWhenPoolIsFull() {
        IntStream.range(0, 20).forEach(slice -> pool.insertSolution(10, slice, 0, 100));
        IntStream.range(0, 5).forEach(slice -> pool.insertSolution(11, slice, 1, 100));
        assertThat(pool.computeCredits(3, 100)).containsExactly(11 * FULL, 5 * FULL, 0);
    }

    @Test
    void computeCreditsIgnoresLaterTiesAndDecaysWithAge() {
        IntStream.range(0, 40).forEach(slice -> pool.insertSolution(10, slice, slice / 20, 100));
        assertThat(pool.computeCredits(2, 400)).containsExactly(16 * FULL, 0);
        assertThat(pool.computeCredits(2, 500)).containsExactly(16, 0);
    }

    @Test
    void computeCreditsIgnoresDuplicateSolutions() {
        pool.insertSolution(10, 1, 0, 100);
        pool.insertSolution(10, 2, 0, 100);
        pool.insertSolution(10, 1, 1, 100);
        assertThat(pool.computeCredits(2, 100)).containsExactly(FULL, 0);
    }
}
