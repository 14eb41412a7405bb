package org.cliquebench.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cliquebench.archive.StudyFixture.runAudit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.cli.Main;
import org.cliquebench.testing.ExternalDependencies;
import org.cliquebench.testing.ReleaseFixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Executes {@code run} and {@code pack} in child JVMs whose user name, host name, environment variables and JVM options
 * contain the sentinel string "MARK".
 */
class PackIT {
    private static final String TRIANGLE = "p edge 4 4\ne 1 2\ne 1 3\ne 2 3\ne 3 4\n";

    @TempDir
    private Path directory;

    @Test
    void packRedactsSentinelsInUserHostPathEnvironmentAndJvmOptions() throws Exception {
        ExternalDependencies.requireTool("sh");
        Path project = Files.createDirectories(directory.resolve("MARKdirectory/my project"));
        Path graph = Files.writeString(project.resolveSibling("outside.clq"), TRIANGLE);
        Files.writeString(project.resolve("edge.sh"), "echo v 1 2\n");
        Files.writeString(
                project.resolve("crash.sh"), "echo \"$PWD $1 $USER $HOSTNAME $SETTING $JAVA_OPTS\" >&2\nexit 3\n");
        Path experiment = Files.writeString(project.resolve("study.yaml"), """
                # By MARKuser, on MARKhost.
                instances: ["%s"]
                runs: 2
                budget: {maxSteps: 20}
                slurm: {account: MARKaccount}
                solvers:
                  - grasp
                  - {external: edge, command: [/bin/sh, "%s/edge.sh", "{graph}", --user, MARKuser, --key=MARKtoken]}
                  - {external: crash, command: [sh, crash.sh, "{graph}"]}
                """.formatted(graph, project));
        Path results = project.resolve("results");
        runCommandWithSentinels("run", experiment, "--out", results, "--no-plots", "--warm-up=0s");
        assertThat(results.resolve("runs.csv")).content().contains("MARKvariable", "MARKoption", "MARKdirectory");
        Files.writeString(
                results.resolve("jmh.json"),
                Files.readString(ReleaseFixtures.getDirectory("c8d68af").resolve("costs/jmh.json"))
                        .replace("-Xlog:disable", "-Dother=MARKoption")
                        .replace("/opt/jdk", project.toString())
                        .replace("keller4", graph.toString()));
        Path zip = directory.resolve("study.zip");
        assertThat(runCommandWithSentinels("pack", results, "--out", zip)).contains("Wrote");

        Path root = StudyFixture.unpackArchive(zip);
        assertThat(Files.readString(zip, ISO_8859_1)).doesNotContain("MARK");
        for (Path file : ArchiveFiles.listFiles(root).values()) {
            assertThat(file).content().doesNotContain("MARK", directory.toString(), "/bin/sh", "my project");
        }
        assertThat(root.resolve("results/runs.csv")).content().contains("it exited with code 3");
        Files.delete(graph);
        assertThat(runAudit(0, zip, "--run-programs")).contains("stored result for 6 runs");
        Path rerunDirectory = directory.resolve("again");
        InProcessCli.runCommand(
                "run", root.resolve("experiment/study.yaml"), "--out", rerunDirectory, "--no-plots", "--warm-up=0s");
        assertThat(listSuccessfulRuns(rerunDirectory))
                .hasSize(4)
                .isEqualTo(listSuccessfulRuns(root.resolve("results")));
    }

    private static List<String> listSuccessfulRuns(Path results) throws IOException {
        return InProcessCli.readRunsWithoutTimes(results).stream()
                .filter(line -> line.contains("\"status\":\"ok\""))
                .toList();
    }

    private static String runCommandWithSentinels(Object... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Duser.name=MARKuser",
                "-Dhttps.proxyPassword=MARKoption",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment()
                .putAll(Map.of(
                        "USER", "MARKuser",
                        "HOSTNAME", "MARKhost",
                        "SETTING", "MARKvariable",
                        "API_TOKEN", "MARKtoken",
                        "JAVA_OPTS", "-Dhttps.proxyPassword=MARKoption"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        process.waitFor();
        return output;
    }
}
