package org.cliquebench.solver.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.instance.GraphInstance;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.instance.ProblemFormulation;
import org.cliquebench.instance.ProblemTask;
import org.cliquebench.instance.catalog.CatalogueEntry;
import org.cliquebench.instance.catalog.WeightScheme;
import org.cliquebench.instance.download.InstanceFetcher;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.problem.Reduction;
import org.cliquebench.problem.Verifier;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.solver.SolverResult;
import org.cliquebench.solver.SolverRunner;
import org.cliquebench.testing.ExternalDependencies;
import org.cliquebench.testing.SolverTestRunner;
import org.cliquebench.testing.TestGraphs;
import org.cliquebench.util.Diagnostics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparseSearchTest {

    /**
     * Compares the sparse search on a graph padded with isolated vertices with the dense search on the unpadded graph.
     */
    @Property(seed = "1", tries = 150)
    void exactSolverMatchesDenseSearchOnPaddedGraph(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int k, @ForAll boolean weighted) {
        Graph small = TestGraphs.createRandomGraph(
                24, 0.25 + Math.floorMod(seed, 5) * 0.12, seed, weighted ? 0 : 1, weighted ? 9 : 1);
        BigDecimal optimum = runExactSolver(new Problem(ProblemKind.K_PLEX, k, small), 1)
                .solution()
                .value();
        Problem large = new Problem(ProblemKind.K_PLEX, k, TestGraphs.padWithIsolatedVertices(small, weighted ? 0 : 1));

        SolverResult outcome = runExactSolver(large, 1 + Math.floorMod(seed, 2));

        assertThat(Verifier.findViolation(large, outcome.solution())).isEmpty();
        assertThat(optimum)
                .isBetween(outcome.solution().value(), outcome.bound().orElseThrow());
        if (k == 1 || optimum.intValue() > (2 * k - 2) * (weighted ? 9 : 1)) {
            assertThat(outcome.hasOptimalityProof()).isTrue();
        }
    }

    @Property(seed = "2", tries = 100)
    void exactSolverPreservesVertexCoverOptimumOnPaddedGraph(@ForAll long seed, @ForAll boolean weighted) {
        Graph small = TestGraphs.createRandomGraph(
                70, 0.02 + Math.floorMod(seed, 6) * 0.02, seed, weighted ? 0 : 1, weighted ? 9 : 1);
        BigDecimal optimum = runExactSolver(new Problem(ProblemKind.VERTEX_COVER, 1, small), 1)
                .solution()
                .value();
        Problem large = new Problem(ProblemKind.VERTEX_COVER, 1, TestGraphs.padWithIsolatedVertices(small, 1));

        SolverResult outcome = runExactSolver(large, 1);

        assertThat(Verifier.findViolation(large, outcome.solution())).isEmpty();
        assertThat(outcome.solution().value()).isEqualTo(optimum);
        assertThat(outcome.hasOptimalityProof()).isTrue();
    }

    /**
     * The 72,000-vertex cycle exceeds the bit matrix limit. Its optima are every second vertex, and two of every three
     * vertices.
     */
    @ParameterizedTest
    @CsvSource({"CLIQUE,1,2,2", "K_PLEX,2,3,3", "INDEPENDENT_SET,1,33000,36000", "CO_K_PLEX,2,44000,48000"})
    void autoSolverBoundsOptimumOfLongCycleForEachProblemKind(ProblemKind kind, int k, int minValue, int optimum) {
        GraphBuilder cycle = new GraphBuilder(72_000);
        IntStream.range(0, 72_000).forEach(vertex -> cycle.addEdge(vertex, (vertex + 1) % 72_000));
        Problem problem = new Problem(kind, k, cycle.build());
        Supplier<SolverResult> run = () -> SolverRunner.runSolver(
                new Reduction(problem).permuteVertices(1),
                Configuration.of(SolverRegistry.getSolver("auto"), Map.of()),
                Budget.ofSteps(1_000_000),
                1);

        SolverResult outcome = run.get();

        assertThat(Verifier.findViolation(problem, outcome.solution())).isEmpty();
        assertThat(outcome.solution().value().intValue()).isBetween(minValue, optimum);
        assertThat(outcome.bound().orElseThrow().intValue()).isGreaterThanOrEqualTo(optimum);
        assertThat(run.get().solution()).isEqualTo(outcome.solution());
    }

    @Property(seed = "3", tries = 40)
    void exactSolverBoundsPlantedCliqueSizeWhenStoppedEarly(@ForAll @IntRange(min = 1, max = 400) int steps) {
        SolverResult outcome = SolverTestRunner.runSolver(
                "exact",
                Map.of(),
                TestGraphs.generateGraphByName("powerlaw-5000-20000-25-1"),
                Budget.ofSteps(steps),
                1);

        assertThat(outcome.steps()).isLessThanOrEqualTo(steps);
        assertThat(BigDecimal.valueOf(25))
                .isBetween(outcome.solution().value(), outcome.bound().orElseThrow());
    }

    @Test
    void autoSolverReachesPublishedValuesOnRealNetworks() {
        InstanceLibrary library = new InstanceLibrary(
                List.of(ExternalDependencies.requireSharedFile("instances/sparse")), Diagnostics.NONE);
        for (CatalogueEntry entry : InstanceFetcher.selectEntries("sparse")) {
            GraphInstance instance = library.loadInstance(entry.name(), Path.of(""));
            for (int k = 1; k <= 5; k++) {
                ProblemTask task = ProblemTask.of(
                        instance, new ProblemFormulation(ProblemKind.K_PLEX, k, WeightScheme.FILE, false));
                if (k == 1 || task.known().isPresent()) {
                    BigDecimal known = task.known().orElseThrow().value();
                    SolverResult outcome = SolverRunner.runSolver(
                            task.reduction(),
                            Configuration.of(SolverRegistry.getSolver("auto"), Map.of()),
                            new Budget(null, 50_000_000L, k == 1 ? null : known, false),
                            1);

                    assertThat(task.findViolation(outcome.solution(), outcome.bound()))
                            .isEmpty();
                    assertThat(outcome.solution().value())
                            .as(entry.name() + " with k = " + k)
                            .isEqualTo(known);
                    assertThat(k > 1 || outcome.hasOptimalityProof()).isTrue();
                }
            }
        }
    }

    private static SolverResult runExactSolver(Problem problem, int threads) {
        return SolverRunner.runSolver(
                new Reduction(problem),
                Configuration.of(SolverRegistry.getSolver("exact"), Map.of("threads", threads)),
                Budget.NONE,
                1);
    }
}
