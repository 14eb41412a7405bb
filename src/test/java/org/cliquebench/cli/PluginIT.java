package org.cliquebench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.cliquebench.io.OutputFile;
import org.cliquebench.testing.CommandResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A plugin runs in a separate JVM, and its builds are distinguished. */
@Timeout(180)
class PluginIT {
    private static final String SOURCE = """
            import org.cliquebench.problem.Problem;
            import org.cliquebench.solver.*;
            public class Mine implements Solver<Mine.Settings> {
                public record Settings() {}
                public String name() { return "mine"; }
                public String summary() { return ""; }
                public Class<Settings> parameterType() { return Settings.class; }
                public void solve(Problem problem, Settings settings, SearchContext context) {
                    %s
                }
            }
            """;
    private static final String OFFER =
            "context.offer(new long[] {1L << %1$s, 0, 0}, problem.graph().weights().get(%1$s));";

    @TempDir
    private Path directory;

    @Test
    void runAcceptsCommentEditAndRejectsBehaviourChange() throws Exception {
        assertThat(runSweep(PackagedJar.JAVA, OFFER.formatted(3)).out()).containsPattern("keller4 +mine +2 +- +5 ");
        assertThat(runSweep(PackagedJar.JAVA, "// Why.\n" + OFFER.formatted(3)).err())
                .contains("4 stored")
                .doesNotContain("replayed");
        assertThat(runSweep(PackagedJar.JAVA, OFFER.formatted(4)).err())
                .contains("mine behaves differently", "gave 5 and now gives 6");
        assertThat(runSweep(PackagedJar.JAVA, OFFER.formatted(4), "--rerun-changed")
                        .err())
                .contains("2 stored, 2 to do");
    }

    @Test
    void runFailsOnlyPluginRunsIfPluginHangsOrExits() throws Exception {
        String misbehaving =
                "if (new java.io.File(\"first\").mkdir()) { System.exit(3); } while (true) { try { while (true) {} } catch (Throwable t) {} }";
        assertThat(runSweep(PackagedJar.JAVA, misbehaving).exitCode()).isEqualTo(1);
        assertThat(InProcessCli.readRuns(directory.resolve("out")))
                .map(run -> run.findFailure().orElse(run.solver()).replaceFirst(":.*", ""))
                .containsExactlyInAnyOrder(
                        "hga", "hga", "mine ignored its budget", "the JVM that ran mine ended with code 3");
    }

    @Test
    void benchAgainstBaselineJarReportsPluginRegression() throws Exception {
        String vertex =
                "long[] set = new long[(problem.graph().vertexCount() + 63) / 64]; int v = %s; set[0] = 1L << v; context.offer(set, problem.graph().weights().get(v));";
        buildPlugin(vertex.formatted("20 + context.random().nextInt(10)"));
        Files.move(directory.resolve("mine.jar"), directory.resolve("old.jar"));
        buildPlugin(vertex.formatted("10 + context.random().nextInt(10)"));

        CommandResult gate = PackagedJar.runJar(
                directory, "bench", "--plugin=mine.jar", "--only=quality", "--quick", "--against=old.jar");

        assertThat(gate.exitCode()).as(gate.err()).isEqualTo(1);
        assertThat(gate.out())
                .contains("CHANGED: mine")
                .containsPattern("mine .* mod200 .* REGRESSION")
                .doesNotContain("tabu");
    }

    private void buildPlugin(String body) throws IOException {
        Path classes = directory.resolve("classes");
        OutputFile.writeFile(classes.resolve("META-INF/services/org.cliquebench.solver.Solver"), "Mine");
        Path source = Files.writeString(directory.resolve("Mine.java"), SOURCE.formatted(body));
        runTool(
                "javac",
                "--release",
                "17",
                "-proc:none",
                "-cp",
                "target/cliquebench.jar",
                "-d",
                classes.toString(),
                source.toString());
        runTool("jar", "cf", directory.resolve("mine.jar").toString(), "-C", classes.toString(), ".");
    }

    private CommandResult runSweep(Path java, String body, String... options) throws Exception {
        buildPlugin(body);
        Files.writeString(
                directory.resolve("study.yaml"),
                "{instances: keller4, weights: mod10, runs: 2, budget: {timeLimit: 1s}, solvers: [mine, hga]}");
        Stream<String> arguments =
                Stream.of("run", "study.yaml", "--out=out", "--plugin=mine.jar", "--no-plots", "--warm-up=0s");
        return CommandResult.of(PackagedJar.buildCommand(
                        java,
                        List.of(),
                        Stream.concat(arguments, Stream.of(options)).toArray())
                .directory(directory.toFile()));
    }

    private static void runTool(String name, String... arguments) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }
}
