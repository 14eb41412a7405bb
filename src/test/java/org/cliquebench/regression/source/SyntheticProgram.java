package org.cliquebench.regression.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.io.OutputFile;
import org.cliquebench.testing.CommandResult;

/**
 * A shell script that prints synthetic values and times, in the directories old and new. Its arguments are a seed and a
 * case.
 */
record SyntheticProgram(Path root) {
    static final String BASELINE_SCRIPT = "echo best 8 after 0.1; echo best 10 after 1";

    Path getExperimentFile() {
        return root.resolve("new/experiment.yaml");
    }

    SyntheticProgram writeFiles(String baseline, String candidate, String cases, String additionalOptions) {
        OutputFile.writeFile(root.resolve("old/solver.sh"), baseline + "\n");
        OutputFile.writeFile(root.resolve("new/solver.sh"), candidate + "\n");
        OutputFile.writeFile(getExperimentFile(), """
                instances: [keller4]
                runs: 6
                solvers:
                  - external: mine
                    command: [sh, solver.sh, "{seed}", "{case}"]
                    parameters: {case: [%s]}
                    patterns: {value: 'best (\\d+)', seconds: 'after (\\S+)', optimal: proved}
                %s
                """.formatted(cases, additionalOptions));
        return this;
    }

    CommandResult runGate(Object baseline, Object... additionalOptions) throws IOException {
        Path results = Files.createTempDirectory(root, "results");
        return InProcessCli.runCommand(Stream.concat(
                        Stream.of(
                                "bench",
                                "--experiment",
                                getExperimentFile(),
                                "--against",
                                baseline,
                                "--results",
                                results),
                        Stream.of(additionalOptions))
                .toArray());
    }

    CommandResult runGateAgainstDirectory(Object... additionalOptions) throws IOException {
        return runGate(root.resolve("old"), additionalOptions);
    }
}
