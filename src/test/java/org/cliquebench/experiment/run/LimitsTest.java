package org.cliquebench.experiment.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.experiment.plan.Limits;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.PlannedTask;
import org.cliquebench.experiment.store.RunStore;
import org.cliquebench.instance.GraphInstance;
import org.cliquebench.instance.ProblemFormulation;
import org.cliquebench.instance.ProblemTask;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.problem.Reduction;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.IncumbentUpdate;
import org.cliquebench.solver.SearchHandle;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.solver.SolverResult;
import org.cliquebench.solver.SolverRunner;
import org.cliquebench.solver.StopReason;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.testing.ScriptedSolver;
import org.cliquebench.testing.SolverTestRunner;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class LimitsTest {
    @TempDir
    private Path directory;

    @Test
    void runFailsIfFirstAnswerIsAfterTimeLimit() throws IOException {
        CommandResult finished = InProcessCli.runCheckExperiment("late-first-answer", directory.resolve("out"));
        assertThat(finished.out()).doesNotContain("replicator has the best");
        assertThat(InProcessCli.readRuns(directory.resolve("out")))
                .allMatch(run -> !run.hasSucceeded() || run.secondsToBest() <= 0.01)
                .filteredOn(run -> run.solver().equals("replicator"))
                .hasSize(4)
                .allMatch(run -> run.value() == null
                        && run.seconds() > 0.01
                        && run.error().contains("no answer within the time limit"));
    }

    @Test
    void reportCountsStoredLateAnswerAsFailure() throws IOException {
        Path results = directory.resolve("out");
        FileUtils.copyDirectory(new File("src/test/resources/released/783d3aa/timed"), results.toFile());
        Path store = results.resolve("runs/runs.jsonl");
        Files.writeString(
                store, Files.readString(store).replaceFirst("\"secondsToBest\":[^,]*", "\"secondsToBest\":1.5"));
        assertThat(InProcessCli.runCommand("report", results, "--no-plots").out())
                .contains("1 run failed");
    }

    @Test
    void runStoresLateExternalAnswerAsFailureWithItsTime() throws IOException {
        InProcessCli.runCheckExperiment("late-external", directory.resolve("out"));
        assertThat(InProcessCli.readRuns(directory.resolve("out")))
                .singleElement()
                .matches(run -> run.value() == null
                        && run.seconds() > 0.1
                        && run.error().contains("no answer within the time limit"));
    }

    @Test
    void runAcceptsAnswerPrintedOnSigterm() throws IOException {
        assertThat(InProcessCli.runCheckExperiment("answers-on-sigterm", directory.resolve("out"))
                        .out())
                .contains("only as it was stopped");
        assertThat(InProcessCli.readRuns(directory.resolve("out")))
                .singleElement()
                .matches(run ->
                        run.hasSucceeded() && run.secondsToBest() > 1 && run.stopReason() == StopReason.TIME_LIMIT);
    }

    @Test
    void runWithoutBudgetReportsDefaultTimeLimit() throws IOException {
        Path results = directory.resolve("out");
        assertThat(InProcessCli.runCheckExperiment("no-budget", results).out()).contains("no limit, but 10 s for auto");
        assertThat(InProcessCli.readRuns(results))
                .map(run -> run.solver() + " " + run.budget())
                .containsOnly("auto timeLimit 10s", "hga no limit");
        assertThat(InProcessCli.runCheckExperiment("no-budget", results).err()).contains("4 stored, 0 to do");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void runSweepFailsOnlyRunThatIgnoresBudget(boolean blocked) {
        AtomicBoolean released = new AtomicBoolean();
        Configuration<?> nonTerminating = ScriptedSolver.of("stuck", (problem, context) -> {
            context.offer(new long[] {1}, 1);
            while (!released.get()) {
                LockSupport.parkNanos(blocked ? Long.MAX_VALUE : 0);
            }
        });
        Configuration<?> compliant =
                ScriptedSolver.of("honest", (problem, context) -> context.offer(new long[] {1}, 1));
        ProblemTask task = ProblemTask.of(
                new GraphInstance("g", "g", TestGraphs.createRandomGraph(9, 0.5, 1)), ProblemFormulation.DEFAULT);
        Plan plan = new Plan(
                "stuck",
                List.of(PlannedTask.of(task)),
                List.of(new Plan.PlannedConfiguration(nonTerminating), new Plan.PlannedConfiguration(compliant)),
                1,
                1,
                Limits.NONE.withTimeLimit(new BigDecimal("0.3")));
        try (RunStore store = RunStore.openStore(directory)) {
            Sweep.runSweep(
                    plan, store, new Sweep.Options(1, Duration.ZERO, false, Sweep.ChangePolicy.REFUSED), _ -> {});
        } finally {
            released.set(true);
        }
        assertThat(InProcessCli.readRuns(directory))
                .map(run -> run.findFailure().orElse(run.solver()).replaceFirst(":.*", ""))
                .containsExactlyInAnyOrder("stuck ignored its budget", "honest");
    }

    @ParameterizedTest
    @CsvSource({"tabu,2,1001", "tabu,3,50000", "exact,2,30001", "auto,2,77777"})
    void runSolverWithThreadsUsesExactlyMaxSteps(String solver, int threads, long steps) {
        SolverResult outcome = SolverTestRunner.runSolver(
                solver,
                Map.of("threads", threads),
                TestGraphs.createRandomGraph(300, 0.9, 1),
                Budget.ofSteps(steps),
                1);
        assertThat(outcome.steps()).isEqualTo(steps);
        assertThat(outcome.trace()).map(IncumbentUpdate::step).isSorted().allMatch(step -> step <= steps);
    }

    @Test
    void inParallelCountsStepsBeforeFork() {
        Configuration<?> late = ScriptedSolver.of("late", (problem, context) -> {
            IntStream.range(0, 100).forEach(step -> context.nextStep());
            context.inParallel(2, threadContext -> {
                threadContext.nextStep();
                threadContext.offer(new long[] {1}, 1);
            });
        });
        SolverResult outcome = SolverRunner.runSolver(
                new Reduction(Problem.clique(TestGraphs.createRandomGraph(9, 0.5, 1))), late, Budget.NONE, 1);
        assertThat(outcome.findLastImprovement().step()).isBetween(101L, 102L);
    }

    /** The interrupt precedes initialization, so a solver that returns more than one vertex has ignored it. */
    @ParameterizedTest
    @ValueSource(strings = {"exact", "auto", "tabu", "els", "hgamc", "replicator", "gem", "grasp", "pls"})
    void runSolverAbortsInitializationWhenInterrupted(String solver) {
        Problem problem = new Problem(ProblemKind.INDEPENDENT_SET, 1, TestGraphs.createRandomGraph(2000, 0.001, 1));
        SolverResult outcome = SolverRunner.runSolver(
                new Reduction(problem),
                Configuration.of(SolverRegistry.getSolver(solver), Map.of()),
                Budget.NONE,
                1,
                SearchHandle::interruptSearch);
        assertThat(outcome.solution().vertices()).hasSize(1);
        assertThat(outcome.hasOptimalityProof()).isFalse();
    }

    @Test
    void runWithoutWorkersOptionUsesOneCorePerThread() throws IOException {
        int cores = Runtime.getRuntime().availableProcessors();
        String experiment =
                "{instances: keller4, runs: 2, budget: {maxSteps: 9}, solvers: {solver: tabu, parameters: {threads: 2}}}";

        InProcessCli.runSweep(directory.resolve("out"), experiment);

        assertThat(InProcessCli.readRuns(directory.resolve("out")))
                .map(run -> run.timing().workers())
                .containsOnly(Math.max(1, cores / 2));
    }

    @Test
    void runWarnsIfWorkersExceedCores() throws IOException {
        int workers = Runtime.getRuntime().availableProcessors() + 1;
        assertThat(InProcessCli.runSweep(
                                directory.resolve("out"),
                                "{instances: keller4, runs: " + workers + ", solvers: els}",
                                "--workers",
                                workers)
                        .err())
                .contains(workers + " workers must share");
        assertThat(InProcessCli.readRuns(directory.resolve("out")))
                .allMatch(run -> run.cpuSeconds() != null && run.timing().workers() == workers);
    }
}
