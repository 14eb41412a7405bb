package org.cliquebench.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.problem.Reduction;
import org.cliquebench.problem.Verifier;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.solver.SolverResult;
import org.cliquebench.solver.SolverRunner;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.testing.ExternalDependencies;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RealWeightsTest {
    @TempDir
    private Path directory;

    @Test
    void ofRealsIsExactWhenWeightsFit64Bits() {
        Stream.of(List.of("0.30000000000000004", "1.5"), List.of("2e20", "3e22"))
                .forEach(texts -> {
                    Weights weights = Weights.ofReals(2, vertex -> new BigDecimal(texts.get(vertex)));

                    assertThat(weights.roundingError()).isZero();
                    assertThat(weights.toDecimal(weights.get(0))).isEqualByComparingTo(texts.get(0));
                });
    }

    /** The oracle enumerates all vertex sets with the unrounded weights. */
    @ParameterizedTest
    @EnumSource(names = {"CLIQUE", "VERTEX_COVER"})
    void runSolverIsOptimalWithinRoundingErrorForRealWeights(ProblemKind kind) {
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            List<BigDecimal> reals = random.doubles(8)
                    .mapToObj(real -> BigDecimal.valueOf((real - 0.1) * Math.pow(10, 30 * random.nextInt(-1, 2))))
                    .toList();
            Problem problem = new Problem(
                    kind, 1, TestGraphs.createRandomGraph(8, 0.5, trial).withWeights(Weights.ofReals(8, reals::get)));
            Function<List<Integer>, BigDecimal> totalWeight =
                    set -> set.stream().map(vertex -> reals.get(vertex - 1)).reduce(BigDecimal.ZERO, BigDecimal::add);
            BigDecimal best = IntStream.range(0, 1 << 8)
                    .mapToObj(bits -> BitSet.valueOf(new long[] {2L * bits}).stream()
                            .boxed()
                            .toList())
                    .filter(set -> Verifier.findInfeasibility(problem, set).isEmpty())
                    .map(totalWeight)
                    .max(kind::compareValues)
                    .orElseThrow();

            SolverResult outcome = SolverRunner.runSolver(
                    new Reduction(problem),
                    Configuration.of(SolverRegistry.getSolver("exact"), Map.of()),
                    Budget.NONE,
                    1);

            BigDecimal error = problem.graph().weights().roundingError();
            assertThat(outcome.solution().value())
                    .isEqualByComparingTo(totalWeight.apply(outcome.solution().vertices()))
                    .isCloseTo(best, within(error));
            assertThat(kind.compareValues(outcome.bound().orElseThrow(), best)).isNotNegative();
            assertThat(outcome.isProvenWithin(error)).isTrue();
            assertThat(error.doubleValue())
                    .isLessThan(1e-15
                            * reals.stream()
                                    .mapToDouble(real -> real.abs().doubleValue())
                                    .sum());
        }
    }

    @Test
    void solveReportsExactValueAndErrorBoundForRoundedWeights() throws IOException {
        Path graph = Files.writeString(
                directory.resolve("g.clq"), "p edge 3 1\nn 1 0.30000000000000004\nn 2 1000.5\nn 3 1e-300\ne 1 2\n");

        CommandResult solved = InProcessCli.runCommand("solve", graph);

        assertThat(solved.out())
                .contains(
                        "value: 1000.80000000000000004\n", "provenOptimal: true\npossibleError: 0.0000000000000011\n");
        assertThat(InProcessCli.runCommand(
                                "verify", graph, Files.writeString(directory.resolve("answer"), solved.out()))
                        .exitCode())
                .isZero();
        InProcessCli.runSweep(directory.resolve("out"), "{instances: g.clq, runs: 1, solvers: exact}");
        assertThat(InProcessCli.readRuns(directory.resolve("out")).get(0).value())
                .isEqualByComparingTo("1000.80000000000000004");
    }

    @Test
    void solveIgnoresInvalidWeightsWithUnitScheme() throws IOException {
        Path graph = Files.writeString(directory.resolve("g.clq"), "p edge 2 1\nn 1 heavy\ne 1 2\n");

        assertThat(InProcessCli.runCommand("solve", graph).err()).contains("line 2");
        assertThat(InProcessCli.runCommand("solve", graph, "--weights", "unit").out())
                .startsWith("value: 2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"DBN_13", "Grids_20", "Grids_26", "Promedas_11", "ProteinFolding_11", "log-3.cnf", "relational_2"
            })
    void solveReturnsValidCoverForUaiGraphs(String name) throws IOException {
        Path graph = ExternalDependencies.requireSharedFile("more-instances/uai/" + name + ".mwvc.gz");
        CommandResult solved =
                InProcessCli.runCommand("solve", graph, "--problem", "vertex-cover", "--max-steps", 20_000, "--json");

        assertThat(solved.exitCode()).as(solved.err()).isZero();
        assertThat(InProcessCli.runCommand(
                                "verify", graph, Files.writeString(directory.resolve("answer"), solved.out()))
                        .out())
                .startsWith("valid vertex-cover");
    }
}
