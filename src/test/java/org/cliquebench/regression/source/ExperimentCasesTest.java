package org.cliquebench.regression.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cliquebench.experiment.plan.ExperimentFile;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.util.Diagnostics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentCasesTest {
    @Test
    void ofIncludesExplicitDefaultOnlyInForkOverrides(@TempDir Path directory) throws IOException {
        Path file = Files.writeString(directory.resolve("experiment.yaml"), """
                instances: [gnp-20-0.5-1]
                budget: {maxSteps: 10}
                solvers: [{solver: exact, parameters: {threads: 1, startMoves: 5}}]
                """);
        InstanceLibrary library = new InstanceLibrary(List.of(), Diagnostics.NONE);

        assertThat(ExperimentCases.of(ExperimentFile.readPlan(file, library), library, _ -> {})
                        .keySet())
                .singleElement()
                .satisfies(benchmark -> {
                    assertThat(benchmark.parameters()).containsEntry("parameters", "startMoves=5");
                    assertThat(benchmark.forkOverrides()).containsEntry("parameters", "startMoves=5 threads=1");
                });
    }
}
