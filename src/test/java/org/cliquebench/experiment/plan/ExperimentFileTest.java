package org.cliquebench.experiment.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.io.GraphFiles;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.testing.TestGraphs;
import org.cliquebench.util.Diagnostics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExperimentFileTest {
    @TempDir
    private Path directory;

    @Test
    void readPlanExpandsListsAndRemovesDuplicateConfigurations() throws IOException {
        Plan plan = readPlan("""
                instances: [keller4, "johnson8-*", keller4]
                weights: [unit, mod200]
                runs: 010
                solvers:
                  - solver: hga
                    parameters: &common {migrationRate: [0, 0.1, 1e-1], sigmaShare: [0, 20.0]}
                  - solver: hga
                    parameters: {<<: *common, population: [100, 50]}
                  - gem
                """);
        assertThat(List.of(plan.tasks().size(), plan.configurations().size(), plan.runs()))
                .containsExactly(6, 9, 10);
    }

    @Test
    void readPlanAcceptsJsonAndResolvesRelativePaths() throws IOException {
        GraphFiles.writeGraph(TestGraphs.of(3), directory.resolve("graphs/mine.clq"));
        Plan plan = readPlan("{\n\t\"instances\": [\"graphs\\/mine.clq\"],\n\t\"solvers\": [{\"solver\": \"gem\"}]\n}");
        assertThat(plan.tasks().get(0).getName()).isEqualTo("mine");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "run: 3|line 1: unknown key 'run'; did you mean 'runs'?",
                "budget: {timelimit: 1s}|did you mean 'timeLimit'?",
                "budget: {timeLimit: soon}|line 1: timeLimit must be a time from 1ms",
                "budget: {restart: true}|restart needs a time limit or a step limit",
                "runs: 0|runs must be an integer from 1 to",
                "runs: [1, 2]|runs must be a single value",
                "name: ../up|is not a valid directory name",
                "weights: mod2OO|did you mean 'mod200'?",
                "instances: [keller4]|line 2: the key 'instances' is given twice",
                "seed: [1|not valid YAML"
            })
    void readPlanReportsInvalidKeyWithLine(String line, String message) {
        assertThatThrownBy(() -> readPlan(line + "\ninstances: keller4\nsolvers: gem\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "keller4|hag|line 2: unknown solver 'hag'; did you mean 'hga'?",
                "keler4|gem|line 1: unknown instance 'keler4'; did you mean 'keller4'?",
                "keller4|{solver: hga, parameters: {mutation: 1}}|line 2: unknown hga parameter 'mutation'; did you mean 'mutationRate'?",
                "keller4|{solver: hga, parameters: {mutationRate: [0, 5]}}|mutationRate must be a number from 0 to 1, not '5'",
                "keller4|{solver: gem, parameters: {grenades: []}}|grenades is an empty list",
                "keller4|{solver: gem, label: a}, {solver: gem, label: b}|repeats a configuration that has another label",
                "keller4, {graph: MANN_a9, name: keller4}|gem|are both called keller4"
            })
    void readPlanReportsInvalidSolverOrInstanceWithLine(String instances, String solvers, String message) {
        assertThatThrownBy(() -> readPlan("instances: [" + instances + "]\nsolvers: [" + solvers + "]\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private Plan readPlan(String text) throws IOException {
        return ExperimentFile.readPlan(
                Files.writeString(directory.resolve("test.yaml"), text),
                new InstanceLibrary(List.of(), Diagnostics.NONE));
    }

    @Test
    void toPlanExpandsFamilyAndListsAllMissingGraphs() {
        InstanceLibrary empty = new InstanceLibrary(List.of(), Diagnostics.NONE);

        assertThat(empty.expandPattern("codes", Path.of(""))).hasSize(15).contains("11-4-4");
        assertThatThrownBy(() -> ExperimentFile.parse(
                                "e.yaml", "{instances: [keller4, calibration, {graph: C125.9}], solvers: hga}")
                        .toPlan(Path.of("e.yaml"), empty))
                .hasMessageContaining("6 graphs cannot be generated")
                .hasMessageContaining("fetch r100.5 r200.5 r300.5 r400.5 r500.5 C125.9");
    }
}
