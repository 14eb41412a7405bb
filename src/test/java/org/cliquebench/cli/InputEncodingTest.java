package org.cliquebench.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cliquebench.testing.CommandResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests input files in a legacy charset. {@link #writeFile} writes each character as one byte. */
class InputEncodingTest {
    private static final String EXPERIMENT = """
            instances: [hamming6-4]
            runs: 1
            budget: {maxSteps: 10}
            solvers:
              - {solver: hga, label: %s}
            """;

    @TempDir
    private Path directory;

    @Test
    void runDecodesWindows1252Label() throws IOException {
        CommandResult run = runExperiment(EXPERIMENT.formatted("M\u00fcller\u0080"));

        assertThat(run.out()).contains("M\u00fcller\u20ac");
        assertThat(run.err()).contains("is read as windows-1252");
    }

    @Test
    void generateDecodesPricesInExplicitEncoding() throws IOException {
        Path prices = writeFile("""
                Date,Nestl\u00e9,\u00c8EZ
                2020-01-01,1,2
                2020-01-02,2,3
                2020-01-03,3,7
                2020-01-06,2,4
                """);

        assertThat(InProcessCli.runCommand("instances", "generate", prices, "--threshold", 0.5)
                        .out())
                .contains("is Nestl\u00e9");
        assertThat(InProcessCli.runCommand(
                                "instances", "generate", prices, "--threshold", 0.5, "--encoding", "windows-1250")
                        .out())
                .contains("is \u010cEZ");
    }

    private CommandResult runExperiment(String experiment) throws IOException {
        return InProcessCli.runCommand(
                "run", writeFile(experiment), "--out", directory.resolve("results"), "--warm-up", "0s", "--no-plots");
    }

    private Path writeFile(String bytes) throws IOException {
        return Files.writeString(directory.resolve("typed"), bytes, ISO_8859_1);
    }
}
