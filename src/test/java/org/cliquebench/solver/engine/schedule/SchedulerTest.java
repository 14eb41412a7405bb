package org.cliquebench.solver.engine.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cliquebench.graph.Bits;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.Reduction;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.SolverRunner;
import org.cliquebench.testing.ScriptedSolver;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;

class SchedulerTest {
    private static final long MILLISECOND = 1_000_000;

    private final Map<String, Long> work = new HashMap<>();
    private final Map<String, Long> firstSlice = new HashMap<>();

    /** Each step adds one microsecond of work. */
    private final class FakeSearch extends ResumableSearch {
        private final String name;
        private final long length;
        private final long knownCost;

        FakeSearch(String name, long length, long knownCost, SearchContext context) {
            super(context);
            this.name = name;
            this.length = length;
            this.knownCost = knownCost;
        }

        @Override
        protected boolean runStep() {
            firstSlice.putIfAbsent(
                    name, work.values().stream().mapToLong(Long::longValue).sum());
            addWork(1000);
            work.put(name, getWork());
            return getWork() < length;
        }

        @Override
        protected long getKnownCost() {
            return knownCost;
        }
    }

    private record SearchSpec(String name, SchedulingParameters scheduling, long length, long knownCost) {
        SearchSpec(String name, SchedulingParameters scheduling) {
            this(name, scheduling, Long.MAX_VALUE, 0);
        }
    }

    @Test
    void runSliceDividesWorkInProportionToWeights() {
        runScheduler(
                new SearchSpec("one", SchedulingParameters.of(1)), new SearchSpec("three", SchedulingParameters.of(3)));

        assertThat(work.get("three")).isCloseTo(3 * work.get("one"), withinPercentage(3));
    }

    @Test
    void runSliceDefersSearchByInitialWorkDelayOrKnownCost() {
        runScheduler(
                new SearchSpec("first", SchedulingParameters.of(1)),
                new SearchSpec("initialWork", SchedulingParameters.of(2).withInitialWork(20 * MILLISECOND)),
                new SearchSpec("delay", SchedulingParameters.of(1).withDelay(30 * MILLISECOND)),
                new SearchSpec("known", SchedulingParameters.of(1), Long.MAX_VALUE, 240 * MILLISECOND));

        assertThat(firstSlice.get("initialWork")).isCloseTo(10 * MILLISECOND, withinPercentage(3));
        assertThat(firstSlice.get("delay")).isCloseTo(30 * MILLISECOND, withinPercentage(3));
        assertThat(firstSlice.get("known")).isCloseTo(60 * MILLISECOND, withinPercentage(3));
    }

    @Test
    void runSliceWarmsUpAuxiliarySearchAndStopsItWhenPrimarySearchEnds() {
        runScheduler(
                new SearchSpec("main", SchedulingParameters.of(1), 2 * MILLISECOND, 0),
                new SearchSpec("auxiliary", SchedulingParameters.of(1).withAuxiliaryWarmUp(4321)));

        assertThat(firstSlice.get("main")).isEqualTo(4321 * 1000L);
        assertThat(work).isEqualTo(Map.of("main", 2 * MILLISECOND, "auxiliary", 4321 * 1000L));
    }

    private void runScheduler(SearchSpec... specs) {
        Configuration<?> solver = ScriptedSolver.of("scheduler", (problem, context) -> {
            context.offer(Bits.empty(2), 0);
            List<Scheduler.Entry> entries = Stream.of(specs)
                    .map(spec -> new Scheduler.Entry(
                            spec.name,
                            spec.scheduling,
                            () -> new FakeSearch(spec.name, spec.length, spec.knownCost, context)))
                    .toList();
            new Scheduler(entries, null, 0, context).runSlice(100 * MILLISECOND);
        });
        SolverRunner.runSolver(new Reduction(Problem.clique(TestGraphs.of(2, 1, 2))), solver, Budget.NONE, 1);
    }
}
