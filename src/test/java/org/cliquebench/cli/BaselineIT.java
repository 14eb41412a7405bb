package org.cliquebench.cli;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cliquebench.process.ToolRunner;
import org.cliquebench.regression.build.Build;
import org.cliquebench.regression.source.BenchmarkSnapshot;
import org.cliquebench.regression.source.QualitySampler;
import org.cliquebench.regression.source.SolverBehaviour;
import org.cliquebench.solver.Solver;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.util.Diagnostics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The project's regression gate. docs/development.md explains how to regenerate {@link #BASELINE}. */
@Timeout(480)
class BaselineIT {
    private static final String BASELINE = "results/baseline.json";
    private static final Set<String> MAY_CHANGE = Set.of("auto", "exact");

    @TempDir
    private Path directory;

    @Test
    void solversReplayBaselineOrPassGateIfAllowedToChange() throws Exception {
        Map<String, SolverBehaviour> baseline = BenchmarkSnapshot.readFile(Path.of(BASELINE)).behaviour().stream()
                .collect(toMap(SolverBehaviour::solver, behaviour -> behaviour));
        List<Solver<?>> solvers = SolverRegistry.listSolvers().stream()
                .filter(SolverRegistry::isBuiltIn)
                .toList();
        assertThat(baseline)
                .as("the baseline's solvers")
                .containsKeys(solvers.stream().map(Solver::name).toArray(String[]::new));

        List<String> changed = new QualitySampler(solvers, Diagnostics.NONE)
                .measureBehaviour(Build.getCurrentBuild()).stream()
                        .filter(current -> !current.equals(baseline.get(current.solver())))
                        .map(SolverBehaviour::solver)
                        .toList();

        assertThat(changed).as("solvers that no longer replay " + BASELINE).isSubsetOf(MAY_CHANGE);
        for (String solver : changed) {
            String commit = ToolRunner.runCheckedCommand(
                    Path.of(""), Duration.ofMinutes(1), List.of("git", "log", "-1", "--format=%H", "--", BASELINE));
            CommandResult gate = PackagedJar.runJar(
                    Path.of("").toAbsolutePath(),
                    "bench",
                    solver,
                    "--quick",
                    "--only",
                    "quality",
                    "--against",
                    commit,
                    "--snapshot",
                    directory.resolve("now.json"));
            assertThat(gate.exitCode()).as(gate.out() + gate.err()).isZero();
        }
    }
}
