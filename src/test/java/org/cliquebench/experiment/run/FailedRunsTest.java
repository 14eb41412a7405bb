package org.cliquebench.experiment.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.experiment.plan.Limits;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.PlannedTask;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.experiment.store.RunStore;
import org.cliquebench.instance.GraphInstance;
import org.cliquebench.instance.ProblemFormulation;
import org.cliquebench.instance.ProblemTask;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.testing.ScriptedSolver;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class FailedRunsTest {
    @TempDir
    private Path results;

    private boolean broken = true;

    @Test
    void runSweepStoresFailuresAndRetriesWithRetryFailed() throws IOException {
        assertThat(runSweep(false)).hasSize(6);
        CommandResult report = InProcessCli.runCommand("report", results, "--no-plots");
        assertThat(report.exitCode()).isEqualTo(1);
        assertThat(report.out()).contains("4 runs failed");
        assertThat(results.resolve("report.html"))
                .content()
                .contains("IllegalStateException: boom", "vertices 1 and 2 are not adjacent");
        JsonNode infeasibleCell = InProcessCli.readStatistics(results).at("/cells/1");
        assertThat(List.of("runs", "failedRuns", "successRate"))
                .map(field -> infeasibleCell.get(field).asDouble())
                .containsExactly(0.0, 2.0, 0.0);
        assertThat(infeasibleCell.get("mean").isNull()).isTrue();

        broken = false;
        assertThat(runSweep(false)).isEmpty();
        assertThat(runSweep(true)).hasSize(4).allMatch(RunRecord::hasSucceeded);
        assertThat(InProcessCli.runCommand("report", results, "--no-plots").exitCode())
                .isZero();
        assertThat(InProcessCli.readStatistics(results).get("runs").asInt()).isEqualTo(6);
    }

    private List<RunRecord> runSweep(boolean retryFailed) {
        List<Plan.PlannedConfiguration> configurations = Stream.of(
                        ScriptedSolver.of("thrower", (problem, context) -> {
                            if (broken) {
                                throw new IllegalStateException("boom");
                            }
                            context.offer(new long[] {1}, 1);
                        }),
                        ScriptedSolver.of(
                                "liar",
                                (problem, context) -> context.offer(new long[] {broken ? 3 : 1}, broken ? 2 : 1)),
                        ScriptedSolver.of("honest", (problem, context) -> context.offer(new long[] {1}, 1)))
                .map(Plan.PlannedConfiguration::new)
                .toList();
        ProblemTask task = ProblemTask.of(
                new GraphInstance("hamming6-4", "hamming6-4", TestGraphs.generateGraphByName("hamming6-4")),
                ProblemFormulation.DEFAULT);
        List<RunRecord> finishedRuns = new CopyOnWriteArrayList<>();
        try (RunStore store = RunStore.openStore(results)) {
            Sweep.runSweep(
                    new Plan("faults", List.of(PlannedTask.of(task)), configurations, 2, 1, Limits.NONE),
                    store,
                    new Sweep.Options(2, Duration.ofMillis(10), retryFailed, Sweep.ChangePolicy.REFUSED),
                    new Sweep.Listener() {
                        @Override
                        public void warn(String message) {
                            throw new AssertionError(message);
                        }

                        @Override
                        public void onPlanned(int total, int missing) {}

                        @Override
                        public void onStarted() {}

                        @Override
                        public void onRunFinished(RunRecord run) {
                            finishedRuns.add(run);
                        }
                    });
        }
        return finishedRuns;
    }
}
