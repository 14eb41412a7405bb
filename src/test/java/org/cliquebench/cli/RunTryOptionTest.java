package org.cliquebench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.graph.io.GraphFiles;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.testing.ExternalDependencies;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests {@code run --try} with external programs. The graph is the triangle 1 2 3, and an isolated vertex 4. */
class RunTryOptionTest {
    @TempDir
    private Path directory;

    @BeforeEach
    void writeGraph() {
        ExternalDependencies.requireTool("sh");
        GraphFiles.writeGraph(TestGraphs.of(4, 1, 2, 2, 3, 1, 3), directory.resolve("triangle.clq"));
    }

    @Test
    void runWithTryPrintsOneRunPerSolverAndStoresNothing() throws IOException {
        Path file = Files.writeString(directory.resolve("e.yaml"), """
                instances: triangle.clq
                solvers: [exact, {external: mine, command: [echo, v, 1, '{x}'], parameters: {x: [2, 3]}}]
                """);
        CommandResult result = InProcessCli.runCommand("run", file, "--try", "--out", directory.resolve("out"));
        assertThat(result.exitCode()).as(result.err()).isZero();
        assertThat(result.out())
                .containsSubsequence(
                        "exact on", "value: 3", "mine x=2 on", "command: echo v 1 2", "| v 1 2", "value: 2")
                .doesNotContain("x=3");
        assertThat(directory.resolve("out")).doesNotExist();
        assertThat(InProcessCli.runCommand("run", file, "--try", "--slurm").err())
                .contains("omit --slurm");
        assertThat(InProcessCli.runCommand("run", file, "--replay", "f00").err())
                .contains("no run with the id 'f00'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            echo v 1; echo v 1 2 3; echo v 2.0; echo very 4||vertices: 1 2 3
            printf 'v [1, 3]\\r\\n'||vertices: 1 3
            printf '\\033[1;32mv 1 \\033[31m2\\033(B\\033[m\\n'||vertices: 1 2
            printf 'c \\033[32m1 2\\033[0m\\n'|patterns: {vertices: 'c (.*)'}|vertices: 1 2
            printf '\\033[32m1 2\\033[0m\\n'|patterns: {vertices: '32m([\\d ]+)'}|vertices: 1 2
            echo v 1 2; echo done|patterns: {optimal: done}|stopReason: optimal
            echo v 0 1 2||set firstVertex: 0
            echo v 1 2 3|firstVertex: 0|set firstVertex: 1
            echo v 1 4||needs complement: true
            echo v 1 1||listed twice. Check the search
            echo clique 1 2||An answer is a line such as 'v 3 17 42'
            true||It printed nothing
            exit 139||That is SIGSEGV
            no-such-tool||check the command and PATH
            """)
    void runWithTryParsesSolutionOrPrintsAdvice(String script, String settings, String expected) throws IOException {
        Files.writeString(directory.resolve("solver.sh"), script);
        CommandResult result =
                runTryWithSolverEntry("command: [sh, solver.sh]" + (settings == null ? "" : ", " + settings));
        assertThat(result.out()).as(result.err()).contains(expected);
        assertThat(result.exitCode()).isEqualTo(result.out().contains("verified: yes") ? 0 : 1);
    }

    @ParameterizedTest
    @CsvSource({"./unbuilt, build it", "./triangle.clq, chmod +x", "triangle.clq, write ./", "sh x, as a list"})
    void runWithTryPrintsAdviceIfProgramCannotStart(String program, String advice) throws IOException {
        assertThat(runTryWithSolverEntry("command: [" + program + "]").err()).contains(advice);
    }

    @Test
    void replayPassesStoredSeedToProgram() throws IOException {
        Path results = directory.resolve("out");
        InProcessCli.runSweep(
                results,
                "{instances: triangle.clq, runs: 2, solvers: {external: mine, command: [sh, -c, 'echo $0 >>seeds; echo v 1', '{seed}']}}",
                "--workers=1");
        RunRecord second = InProcessCli.readRuns(results).get(1);
        String seed = Files.readAllLines(directory.resolve("seeds")).get(1);
        Matcher ending = Pattern.compile("--replay (\\w+)[^\"]*? " + seed + "\\b")
                .matcher(Files.readString(results.resolve("report.html")));
        assertThat(results.resolve("report.html")).content().containsPattern("cliquebench run [^\"]*out\\.yaml");
        assertThat(ending.find()).isTrue();
        assertThat(ending.group(1)).isEqualTo(second.id());
        InProcessCli.runCommand("run", directory.resolve("out.yaml"), "--replay", ending.group(1));
        assertThat(Files.readAllLines(directory.resolve("seeds"))).hasSize(3).endsWith(seed);
    }

    @Test
    void initWritesNothingIfOneOfItsFilesExists() throws IOException {
        Files.writeString(directory.resolve("solver.py"), "my work");
        assertThat(InProcessCli.runCommand("init", directory, "--example", "python")
                        .err())
                .contains("solver.py exists already");
        assertThat(directory.resolve("solver.py")).hasContent("my work");
        assertThat(directory.resolve("experiment.yaml")).doesNotExist();
    }

    private CommandResult runTryWithSolverEntry(String entry) throws IOException {
        return InProcessCli.runSweep(
                directory.resolve("out"),
                "{instances: triangle.clq, solvers: {external: mine, " + entry + "}}",
                "--try");
    }
}
