package org.cliquebench.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.Weights;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.problem.Reduction;
import org.cliquebench.problem.Verifier;
import org.cliquebench.testing.BruteForceOracle;
import org.cliquebench.testing.TestGraphs;
import org.jgrapht.alg.clique.PivotBronKerboschCliqueFinder;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The contract that every solver must satisfy. */
class SolverContractTest {
    static Stream<String> listSolvers() {
        return SolverRegistry.listSolvers().stream().map(Solver::name);
    }

    @ParameterizedTest
    @MethodSource("listSolvers")
    void solveReturnsFeasibleMaximalReplayableSolutionWithinBudget(String solver) {
        for (Graph graph : createGraphs()) {
            for (ProblemKind kind : ProblemKind.values()) {
                for (long steps : new long[] {1, 7, 150}) {
                    int k = kind.hasK() && SolverRegistry.getSolver(solver).takesPlexes()
                            ? 2 + graph.vertexCount() % 3
                            : 1;
                    assertContract(createDefaultConfiguration(solver), new Problem(kind, k, graph), steps);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("listSolvers")
    void solveAcceptsMinimumAndLargeParameterValues(String solver) {
        for (ParameterSpec spec : ParameterSpec.of(SolverRegistry.getSolver(solver))) {
            if (spec.name().equals("threads") || spec.name().equals("without")) {
                continue;
            }
            List<Object> extremes = spec.type() == boolean.class
                    ? List.of(false, true)
                    : List.of(
                            spec.declaration().min(),
                            Math.min(spec.declaration().max(), 300));
            for (Object value : extremes) {
                for (Graph graph : List.of(
                        TestGraphs.of(1),
                        TestGraphs.createRandomGraph(3, 1, 1),
                        TestGraphs.createRandomGraph(30, 0.6, 1, 0, 9))) {
                    assertContract(
                            Configuration.of(SolverRegistry.getSolver(solver), Map.of(spec.name(), value)),
                            Problem.clique(graph),
                            1500);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("listSolvers")
    void solveReturnsMaximalCliqueKnownToJGraphT(String solver) {
        for (int seed = 0; seed < 20; seed++) {
            Graph graph = TestGraphs.createRandomGraph(25, 0.5, seed);
            SimpleGraph<Integer, DefaultEdge> copy = new SimpleGraph<>(DefaultEdge.class);
            IntStream.rangeClosed(1, 25).forEach(copy::addVertex);
            IntStream.range(0, 25)
                    .forEach(vertex -> Arrays.stream(graph.neighbours(vertex))
                            .forEach(other -> copy.addEdge(vertex + 1, other + 1)));
            SolverResult outcome = SolverRunner.runSolver(
                    new Reduction(Problem.clique(graph)),
                    createDefaultConfiguration(solver),
                    Budget.ofSteps(500),
                    seed);
            assertThat(new PivotBronKerboschCliqueFinder<>(copy))
                    .contains(Set.copyOf(outcome.solution().vertices()));
        }
    }

    @ParameterizedTest
    @MethodSource("listSolvers")
    @Timeout(60)
    void solveStopsAtTimeLimit(String solver) {
        Problem problem = Problem.clique(TestGraphs.createRandomGraph(600, 0.9, 1));
        SolverResult outcome = SolverRunner.runSolver(
                new Reduction(problem),
                createDefaultConfiguration(solver),
                new Budget(Duration.ofMillis(20), null, null, true),
                1);
        assertThat(outcome.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
        assertThat(Verifier.findViolation(problem, outcome.solution())).isEmpty();
    }

    private static Configuration<?> createDefaultConfiguration(String solver) {
        return Configuration.of(SolverRegistry.getSolver(solver), Map.of());
    }

    private static List<Graph> createGraphs() {
        List<Graph> graphs = new ArrayList<>(List.of(
                TestGraphs.of(0),
                TestGraphs.of(1),
                TestGraphs.of(2),
                TestGraphs.of(2, 1, 2),
                TestGraphs.of(70),
                TestGraphs.createRandomGraph(64, 1, 1),
                TestGraphs.createRandomGraph(9, 0.5, 1, 0, 0),
                TestGraphs.createRandomGraph(9, 0.5, 2, -5, -1),
                TestGraphs.createRandomGraph(11, 0.6, 3, -4, 6),
                TestGraphs.createRandomGraph(12, 0.7, 4)
                        .withWeights(Weights.of(12, vertex -> Long.MAX_VALUE / 12 - vertex))));
        for (int size : new int[] {8, 12, 63, 65, 129}) {
            graphs.add(TestGraphs.createRandomGraph(size, 0.2, size));
            graphs.add(TestGraphs.createRandomGraph(size, 0.8, size, 1, 20));
        }
        return graphs;
    }

    private static void assertContract(Configuration<?> configuration, Problem problem, long steps) {
        String context = configuration.getValues() + " on " + problem.kind() + " with "
                + problem.graph().vertexCount() + " vertices in " + steps + " steps";
        SolverResult outcome = SolverRunner.runSolver(new Reduction(problem), configuration, Budget.ofSteps(steps), 5);
        SolverResult replay = SolverRunner.runSolver(new Reduction(problem), configuration, Budget.ofSteps(steps), 5);
        assertThat(Verifier.findViolation(problem, outcome.solution()))
                .as(context)
                .isEmpty();
        assertThat(outcome.steps()).as(context).isLessThanOrEqualTo(steps).isEqualTo(replay.steps());
        assertThat(replay.solution()).as(context).isEqualTo(outcome.solution());
        assertThat(findImprovingVertices(problem, outcome.solution().vertices()))
                .as(context)
                .isEmpty();
        if (outcome.bound().isPresent() && problem.graph().vertexCount() <= 12) {
            assertThat(problem.kind().compareValues(outcome.bound().get(), BruteForceOracle.computeOptimum(problem)))
                    .as(context)
                    .isNotNegative();
        }
    }

    /**
     * Returns the vertices of positive weight that could be added to {@code vertices}, or removed from a vertex cover.
     */
    private static List<Integer> findImprovingVertices(Problem problem, List<Integer> vertices) {
        return IntStream.rangeClosed(1, problem.graph().vertexCount())
                .boxed()
                .filter(vertex -> problem.graph().weights().get(vertex - 1) > 0
                        && vertices.contains(vertex) == problem.kind().isMinimisation())
                .filter(vertex -> {
                    List<Integer> changed = new ArrayList<>(vertices);
                    if (!changed.remove(vertex)) {
                        changed.add(vertex);
                    }
                    return Verifier.findInfeasibility(problem, changed).isEmpty();
                })
                .toList();
    }
}
