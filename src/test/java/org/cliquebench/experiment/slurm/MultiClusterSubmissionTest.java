package org.cliquebench.experiment.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cliquebench.experiment.plan.ExperimentFile;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.util.Diagnostics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MultiClusterSubmissionTest {
    private static final String NOTHING_SUBMITTED = "Nothing was submitted";

    @TempDir
    private Path directory;

    private final FakeSlurmClient slurm = new FakeSlurmClient();

    @ParameterizedTest
    @ValueSource(strings = {"--clusters=east", "--cluster=east", "--clusters=east,west", "--clusters=all"})
    void submitFindsRemoteJobWithOrWithoutClustersOption(String option) {
        assertThat(submitPlan(option)).startsWith("Submitted 3 tasks").contains("on cluster ");

        assertThat(List.of(submitPlan(option), submitPlan(), submitPlan("--clusters=west")))
                .allMatch(answer -> answer.startsWith(NOTHING_SUBMITTED));
        assertThat(new SlurmQueue(directory, slurm).listEntries()).hasSize(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"SLURM_CLUSTERS", "SBATCH_CLUSTERS"})
    void submitFindsJobAfterClusterVariableIsUnset(String variable) {
        slurm.variables.put(variable, "east");
        assertThat(submitPlan()).endsWith("on cluster east.");
        slurm.variables.clear();

        assertThat(submitPlan()).startsWith(NOTHING_SUBMITTED);
    }

    @Test
    void submitFindsLocalJobWhenVariableNamesOtherCluster() {
        submitPlan();
        slurm.variables.put("SLURM_CLUSTERS", "east");

        assertThat(submitPlan()).startsWith(NOTHING_SUBMITTED);
    }

    @Test
    void submitResubmitsCancelledTaskToSameCluster() {
        submitPlan("--clusters=east,west");
        for (String[] options : new String[][] {{"--clusters=west,east"}, {}}) {
            cancelFirstTask();
            assertThat(submitPlan(options)).startsWith("Submitted 1 task ");
        }

        assertThat(slurm.tasks).allMatch(task -> task.cluster().equals("east"));
    }

    @Test
    void submitRejectsSecondClusterWhileJobsAreQueued() {
        submitPlan("--clusters=east");
        cancelFirstTask();

        assertThatThrownBy(() -> submitPlan("--clusters=west"))
                .hasMessageContainingAll("still has jobs on cluster east", "scancel --clusters=east --name ");
        slurm.tasks.clear();
        assertThat(submitPlan("--clusters=west")).endsWith("on cluster west.");
    }

    @Test
    void submitTreatsNamedLocalClusterAsLocal() {
        submitPlan();
        cancelFirstTask();

        assertThat(submitPlan("--clusters=home")).startsWith("Submitted 1 task ");
        assertThat(new SlurmQueue(directory, slurm).listEntries()).hasSize(5);
    }

    @Test
    void submitSizesArrayForAllCandidateClusters() {
        slurm.maxArraySize.putAll(Map.of("home", 2, "west", 3));

        assertThat(submitPlan("--clusters=east,west")).startsWith("Submitted 2 tasks");
        assertThat(submitPlan("--clusters=east,west")).startsWith(NOTHING_SUBMITTED);
    }

    @Test
    void submitFailsWhenUsedClusterIsUnreachable() throws IOException {
        submitPlan("--clusters=east");
        slurm.unreachableClusters.add("east");

        assertThatThrownBy(() -> submitPlan("--clusters=west")).hasMessageContainingAll("cluster east", "clusters.txt");
        Files.writeString(directory.resolve("slurm/clusters.txt"), "");
        assertThat(submitPlan("--clusters=west")).startsWith("Submitted 3 tasks");
    }

    private void cancelFirstTask() {
        slurm.tasks.removeIf(task -> task.index().equals("1"));
    }

    private String submitPlan(String... options) {
        Plan plan = ExperimentFile.parse("", "{instances: hamming6-4, runs: 6, budget: {maxSteps: 10}, solvers: tabu}")
                .toPlan("study", directory, new InstanceLibrary(List.of(), Diagnostics.NONE), false);
        return new SlurmSubmission(
                        List.of(new SlurmSubmission.WorkItem(plan, directory, false)),
                        new SlurmQueue(directory, slurm),
                        SlurmSettings.of(Optional.empty(), Map.of("tasks", "3"), List.of(options)),
                        new SlurmSubmission.JobCommands(List.of("run"), List.of("report"), 1, false),
                        Diagnostics.NONE)
                .submitJobs();
    }
}
