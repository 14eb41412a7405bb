package org.cliquebench.solver.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.graph.Weights;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.problem.Reduction;
import org.cliquebench.problem.Verifier;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.solver.SolverResult;
import org.cliquebench.solver.SolverRunner;
import org.cliquebench.solver.engine.branch.MaximalCliqueEnumerator;
import org.cliquebench.testing.GraphFamily;
import org.cliquebench.testing.GraphFamily.WeightDistribution;
import org.cliquebench.testing.OperationCounter;
import org.cliquebench.util.Deadline;
import org.junit.jupiter.api.Test;

/**
 * Bounds the engine's work, by {@link OperationCounter}, on each graph family. {@code -Dshapes=all} tests every
 * weighting.
 */
class WorkScalingIT {
    private static final OperationCounter COUNTER = new OperationCounter();

    @Test
    void solveProvesEasyGraphFamiliesInLinearWork() throws ReflectiveOperationException {
        invokeInstrumented("assertLinearWork");
    }

    @Test
    void solveFindsOptimumOnHubGraphsWithoutElimination() throws ReflectiveOperationException {
        invokeInstrumented("assertHubOptima");
    }

    @Test
    void solveProvesWeightedIntervalGraphsOfHighDegree() throws ReflectiveOperationException {
        invokeInstrumented("assertIntervalOptima");
    }

    @Test
    void findNextCliqueEnumeratesStarGraphInLinearWork() throws ReflectiveOperationException {
        invokeInstrumented("assertStarCliques");
    }

    private static void invokeInstrumented(String method) throws ReflectiveOperationException {
        COUNTER.loadClass(InstrumentedChecks.class.getName()).getMethod(method).invoke(null);
    }

    /** The assertions, in a class that the instrumenting class loader loads. */
    public static final class InstrumentedChecks {
        private static final int VERTICES = Integer.getInteger("vertices", 45_000);
        private static final boolean ALL = "all".equals(System.getProperty("shapes"));
        /** The limit on {@link OperationCounter#getMaxOverrun}, in operations, which is about 50 ms. */
        private static final long MAX_OVERRUN = 25_000_000;

        private static final long MAX_WORK_PER_VERTEX = 5000;

        private record WorkSample(boolean proven, long work, long overrun, long value) {}

        private InstrumentedChecks() {}

        public static void assertLinearWork() {
            SoftAssertions softly = new SoftAssertions();
            List<String> tasks = List.of("CLIQUE", "INDEPENDENT_SET", "K_PLEX", "CO_K_PLEX", "VERTEX_COVER", "listing");
            for (GraphFamily family : GraphFamily.values()) {
                List<Graph> sizes = Stream.of(VERTICES / 10, VERTICES)
                        .map(size -> family.of(size, new Random(1)))
                        .toList();
                for (String task : tasks) {
                    for (WeightDistribution weighting : WeightDistribution.values()) {
                        if (ALL || (family.ordinal() + tasks.indexOf(task) + weighting.ordinal()) % 4 == 0) {
                            WorkSample small = measureTask(weighting.of(sizes.get(0), new Random(2)), task);
                            WorkSample large = measureTask(weighting.of(sizes.get(1), new Random(2)), task);
                            String name = family + " " + weighting + " " + task + ": " + small + ", " + large;
                            softly.assertThat(large.proven).as(name).isTrue();
                            softly.assertThat(large.work).as(name).isLessThan(20 * small.work);
                            softly.assertThat(Math.max(small.overrun, large.overrun))
                                    .as(name)
                                    .isLessThan(MAX_OVERRUN);
                        }
                    }
                }
            }
            softly.assertAll();
        }

        /**
         * Asserts that annealing finds the optimum that elimination proves on {@code STAR}, {@code TWO_HUBS} and
         * {@code BOOK}.
         */
        public static void assertHubOptima() {
            SoftAssertions softly = new SoftAssertions();
            for (GraphFamily family : List.of(GraphFamily.STAR, GraphFamily.TWO_HUBS, GraphFamily.BOOK)) {
                Graph graph = WeightDistribution.HEAVY_HUBS.of(family.of(VERTICES, new Random(1)), new Random(2));
                for (ProblemKind kind : List.of(ProblemKind.INDEPENDENT_SET, ProblemKind.CO_K_PLEX)) {
                    String without = "sparse-elimination+simplicial-transfer+twins+lp-reduction+vertex-branching";
                    WorkSample run = measureSolve(graph, kind, without, 800L * VERTICES);
                    String name = family + " " + kind + ": " + run;
                    softly.assertThat(run.overrun).as(name).isLessThan(MAX_OVERRUN);
                    softly.assertThat(run.value)
                            .as(name)
                            .isEqualTo(measureSolve(graph, kind, "none", MAX_WORK_PER_VERTEX * VERTICES).value);
                }
            }
            softly.assertAll();
        }

        /**
         * Compares {@code run.value} with {@code bestFrom[0]}, the dynamic programming optimum for weighted interval
         * scheduling.
         */
        public static void assertIntervalOptima() {
            for (int[] size : new int[][] {{5000, 150}, {2500, 500}}) {
                Random random = new Random(1);
                int[] lengths = random.ints(size[0], size[1] / 2, size[1]).toArray();
                long[] weights = random.longs(size[0], 1, 200).toArray();
                GraphBuilder builder = new GraphBuilder(size[0]);
                long[] bestFrom = new long[size[0] + size[1]];
                for (int start = size[0] - 1; start >= 0; start--) {
                    for (int other = start + 1; other < Math.min(size[0], start + lengths[start]); other++) {
                        builder.addEdge(start, other);
                    }
                    bestFrom[start] = Math.max(bestFrom[start + 1], weights[start] + bestFrom[start + lengths[start]]);
                }
                Graph graph = builder.build().withWeights(Weights.of(size[0], vertex -> weights[vertex]));
                WorkSample run = measureSolve(graph, ProblemKind.INDEPENDENT_SET, "none", 500 * graph.edgeCount());
                assertThat(run.proven).as(run.toString()).isTrue();
                assertThat(run.value).isEqualTo(bestFrom[0]);
            }
        }

        public static void assertStarCliques() {
            WorkSample run = measureTask(GraphFamily.STAR.of(VERTICES, new Random(1)), "listing");
            assertThat(run.value).isEqualTo(VERTICES - 1);
            assertThat(run.work).isLessThan(50L * VERTICES);
        }

        private static WorkSample measureTask(Graph graph, String task) {
            long maxWork = MAX_WORK_PER_VERTEX * graph.vertexCount();
            if (!task.equals("listing")) {
                return measureSolve(graph, ProblemKind.valueOf(task), "none", maxWork);
            }
            AtomicBoolean passed = new AtomicBoolean();
            long[] count = {0};
            OperationCounter.resetCounters(maxWork, () -> passed.set(true));
            boolean completed = Deadline.runUntilExpired(passed::get, () -> {
                for (MaximalCliqueEnumerator cliques = new MaximalCliqueEnumerator(graph, 2);
                        cliques.findNextClique(); ) {
                    count[0]++;
                }
            });
            return new WorkSample(
                    completed, OperationCounter.getOperationCount(), OperationCounter.getMaxOverrun(), count[0]);
        }

        private static WorkSample measureSolve(Graph graph, ProblemKind kind, String without, long maxWork) {
            Problem problem = new Problem(kind, kind.hasK() ? 2 : 1, graph);
            SolverResult outcome = SolverRunner.runSolver(
                    new Reduction(problem),
                    Configuration.of(SolverRegistry.getSolver("auto"), Map.of("without", without)),
                    Budget.ofSteps(Long.MAX_VALUE),
                    1,
                    search -> OperationCounter.resetCounters(maxWork, search::interruptSearch));
            WorkSample run = new WorkSample(
                    outcome.hasOptimalityProof(),
                    OperationCounter.getOperationCount(),
                    OperationCounter.getMaxOverrun(),
                    outcome.solution().value().longValueExact());
            assertThat(Verifier.findViolation(problem, outcome.solution())).isEmpty();
            return run;
        }
    }
}
