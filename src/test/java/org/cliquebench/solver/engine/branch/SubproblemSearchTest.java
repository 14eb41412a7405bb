package org.cliquebench.solver.engine.branch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.Reduction;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.SolverRunner;
import org.cliquebench.solver.engine.policy.SelectionPolicy;
import org.cliquebench.solver.engine.schedule.LocalIncumbent;
import org.cliquebench.solver.engine.schedule.MemoryBudget;
import org.cliquebench.solver.engine.schedule.ResumableSearch;
import org.cliquebench.solver.engine.schedule.Scheduler;
import org.cliquebench.solver.engine.schedule.SchedulingParameters;
import org.cliquebench.solver.engine.schedule.SubproblemSearch;
import org.cliquebench.solver.engine.structure.ConflictGraph;
import org.cliquebench.solver.engine.structure.TreeDecomposition;
import org.cliquebench.testing.ScriptedSolver;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;

/**
 * Compares randomly nested exact searches with brute force, on graphs far below their selection thresholds.
 * {@code -Dcases=20000} runs the extended test.
 */
class SubproblemSearchTest {
    private static final int KIND_COUNT = 6;

    @Test
    void runStepAboveKeepsValidBoundAndReachesOptimumWithNestedSearches() {
        for (int seed = 0; seed < Integer.getInteger("cases", 900); seed++) {
            Random random = new Random(new Rng(seed).nextLong());
            int maxWeight = List.of(1, 3, 1000).get(random.nextInt(3));
            Graph graph = TestGraphs.createRandomGraph(
                    8 + random.nextInt(30),
                    0.55 + 0.35 * random.nextDouble(),
                    seed,
                    random.nextInt(4) == 0 ? 0 : 1,
                    maxWeight);
            int kind = seed % KIND_COUNT;
            String name = "case " + seed;
            SolverRunner.runSolver(
                    new Reduction(Problem.clique(graph)),
                    ScriptedSolver.of("nesting", (problem, context) -> {
                        assertReachesOptimum(
                                ConflictGraph.of(graph), kind, new RandomSearchFactory(random, context), name);
                        context.offer(Bits.empty(graph.vertexCount()), 0);
                    }),
                    Budget.NONE,
                    seed);
        }
    }

    /**
     * The lower bound rises to {@code finalLowerBound} at {@code raiseStep}, as when another search improves the
     * incumbent.
     */
    private static void assertReachesOptimum(
            ConflictGraph conflicts, int kind, RandomSearchFactory factory, String name) {
        long optimum = computeOptimum(conflicts, Bits.full(conflicts.size())[0]);
        LocalIncumbent best = new LocalIncumbent(-1, optimum + factory.random.nextInt(2) * 1_000_000L);
        SubproblemSearch search =
                new SubproblemSearch(best, () -> factory.createSearch(kind, conflicts), factory.context);
        long finalLowerBound = optimum - factory.random.nextInt(4) * factory.random.nextInt(3);
        int raiseStep = factory.random.nextInt(10);
        for (int step = 0; !best.isSolved(); step++) {
            assertThat(search.runStepWithLowerBound(step < raiseStep ? -1 : finalLowerBound))
                    .as(name)
                    .isTrue();

            assertThat(best.getBound()).as(name).isGreaterThanOrEqualTo(optimum);
            assertThat(search.estimateProgress()).as(name).isBetween(0.0, 1.0);
        }
        assertThat(best.getBestWeight()).as(name).isEqualTo(optimum);
        long[] solution = best.getSolution();
        assertThat(solution != null || finalLowerBound == optimum).as(name).isTrue();
        if (solution != null) {
            assertThat(conflicts.sumWeights(solution)).as(name).isEqualTo(optimum);
            assertThat(IntStream.of(Bits.members(solution)))
                    .as(name)
                    .allMatch(vertex -> conflicts.countNeighboursIn(solution, vertex) == 0);
        }
    }

    private record RandomSearchFactory(Random random, SearchContext context) {
        ResumableSearch createSearch(int kind, ConflictGraph conflicts) {
            SubproblemFactory subproblems = new SubproblemFactory(
                    SelectionPolicy.DEFAULT,
                    part -> createSearch(part.size() < 2 ? 0 : random.nextInt(KIND_COUNT), part),
                    context);
            return switch (kind) {
                case 0 ->
                    new RestartingTreeSearch(
                            Problem.clique(conflicts.toCliqueGraph()), SelectionPolicy.DEFAULT, context);
                case 1 ->
                    random.nextInt(8) > 0
                            ? new VertexBranching(conflicts, new DecisionPrefixQueue(1), subproblems)
                            : createSharedBranchings(conflicts, subproblems);
                case 2 -> new CutBranching(conflicts, pickRandomSide(conflicts.size()), 1e6, subproblems);
                case 3 -> createScheduler(1, 2, conflicts);
                case 4 -> createScheduler(2, 5, conflicts);
                default ->
                    new BucketElimination(
                            conflicts,
                            TreeDecomposition.computeBags(conflicts).orElseThrow(),
                            new MemoryBudget(),
                            context);
            };
        }

        /** Simulates two threads by time slicing. */
        private ResumableSearch createSharedBranchings(ConflictGraph conflicts, SubproblemFactory subproblems) {
            DecisionPrefixQueue shared = new DecisionPrefixQueue(2);
            return new Scheduler(
                    Stream.of("first", "second")
                            .map(name -> new Scheduler.Entry(
                                    name,
                                    SchedulingParameters.of(1),
                                    () -> new VertexBranching(conflicts, shared, subproblems)))
                            .toList(),
                    null,
                    0,
                    context);
        }

        private ResumableSearch createScheduler(int first, int second, ConflictGraph conflicts) {
            return new Scheduler(
                    Stream.of(first, second)
                            .map(kind -> new Scheduler.Entry(
                                    "kind " + kind, SchedulingParameters.of(1), () -> createSearch(kind, conflicts)))
                            .toList(),
                    null,
                    0,
                    context);
        }

        private long[] pickRandomSide(int size) {
            return new long[] {(random.nextLong() & Bits.full(size)[0] & ~1L) | 2};
        }
    }

    private static long computeOptimum(ConflictGraph conflicts, long remaining) {
        if (remaining == 0) {
            return 0;
        }
        int vertex = Long.numberOfTrailingZeros(remaining);
        long without = remaining & (remaining - 1);
        long compatible = without;
        for (int neighbour : conflicts.neighbours[vertex]) {
            compatible &= ~(1L << neighbour);
        }
        long with = conflicts.weights[vertex] + computeOptimum(conflicts, compatible);
        return compatible == without ? with : Math.max(with, computeOptimum(conflicts, without));
    }
}
