package org.cliquebench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.cliquebench.experiment.plan.ExampleExperiments;
import org.cliquebench.io.Json;
import org.cliquebench.process.ToolRunner;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.testing.ExternalDependencies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Tests the release artifacts: the distribution, and the library jar with a dependent project. */
@Timeout(300)
class DistributionIT {
    private static final String VERSION = "0-under-test";

    @TempDir
    private Path directory;

    @Test
    void distributionRunsExperimentInPathWithSpace() throws Exception {
        Path workingDirectory = Files.createDirectory(directory.resolve("my work"));
        Path home = unpackDistribution(workingDirectory);
        String launcher = home.resolve("bin/cliquebench").toString();

        assertThat(CommandResult.of(new ProcessBuilder(launcher, "init").directory(workingDirectory.toFile()))
                        .exitCode())
                .isZero();
        assertThat(CommandResult.of(new ProcessBuilder(launcher, "init").directory(workingDirectory.toFile()))
                        .err())
                .contains("exists already");
        CommandResult run =
                CommandResult.of(new ProcessBuilder(launcher, "run", "experiment.yaml", "--warm-up", "0s", "--no-plots")
                        .directory(workingDirectory.toFile()));

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(InProcessCli.readStatistics(workingDirectory.resolve("results/experiment"))
                        .get("cells"))
                .hasSize(21);
        Path graph = Files.writeString(workingDirectory.resolve("edges"), "5 6\n6 7\n5 7\n");
        assertThat(CommandResult.of(new ProcessBuilder(
                                "sh", "-c", "gzip <\"$1\" | \"$0\" solve -", launcher, graph.toString()))
                        .out())
                .contains("vertices: 5 6 7");
        CommandResult again = CommandResult.of(new ProcessBuilder(
                "sh", "-c", "JAVA_OPTS='-Xshare:on -Xlog:class+load' \"$0\" info \"$1\"", launcher, graph.toString()));
        assertThat(again.out())
                .as(again.err())
                .contains("java.util.regex.Pattern source: shared")
                .doesNotContain("picocli.CommandLine ");
        assertThat(home.resolve("lib/cache")).isDirectoryRecursivelyContaining("glob:**/classes.jsa");
        assertThat(home.resolve("README.md")).content().contains("This distribution");
        assertThat(home.resolve("THIRD-PARTY.txt"))
                .content()
                .contains("jmh-core", "jfreechart")
                .doesNotContain("junit");
        try (FileSystem jar = FileSystems.newFileSystem(home.resolve("lib/cliquebench.jar"));
                Stream<Path> files = Files.walk(jar.getPath("/"))) {
            assertThat(files.map(Path::toString)
                            .filter(name -> name.matches(".*/[^/]*(LICENSE|NOTICE|THIRD-PARTY)[^/]*")))
                    .allMatch(name -> name.startsWith("/META-INF/third-party/"))
                    .anyMatch(name -> name.contains("jmh-core"));
        }
        assertThat(home.resolve("bin/cliquebench.cmd")).content().contains("\r\n");
        String complete =
                "source \"$0\"; COMP_WORDS=(cliquebench run --sh); COMP_CWORD=2; COMP_LINE='cliquebench run --sh'; _complete_cliquebench; echo $COMPREPLY";
        assertThat(CommandResult.of(new ProcessBuilder(
                                "bash",
                                "-c",
                                complete,
                                home.resolve("completion/cliquebench.bash").toString()))
                        .out())
                .startsWith("--shard");
    }

    @Test
    void tutorialCommandsSucceedInEmptyDirectory() throws Exception {
        ExternalDependencies.requireTool("c++");
        Path home = unpackDistribution(directory);
        Path python = Path.of(ExternalDependencies.requirePython("pandas"))
                .toAbsolutePath()
                .getParent();
        Path workingDirectory = Files.createDirectory(directory.resolve("my work"));
        DocumentationRunner manual = new DocumentationRunner(
                workingDirectory,
                Map.of(
                        "PATH",
                        String.join(File.pathSeparator, home + "/bin", python + "", System.getenv("PATH")),
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "JAVA_OPTS",
                        "-XX:TieredStopAtLevel=1"),
                command -> false);

        manual.runSection(home.resolve("docs/tutorial.md"), "In Python");
        manual.runSection(home.resolve("docs/tutorial.md"), "In C++");

        for (String name : List.of("mine", "fast")) {
            assertThat(InProcessCli.readRuns(workingDirectory.resolve("results/" + name)))
                    .hasSize(48)
                    .allMatch(run -> run.hasSucceeded() && !run.unverified());
        }
    }

    @Test
    void referencePagesCommandsRunFromDistribution() throws Exception {
        ExternalDependencies.requireTool("python3");
        Path home = unpackDistribution(directory);
        DocumentationRunner manual =
                new DocumentationRunner(home, Map.of("JAVA_OPTS", "-XX:TieredStopAtLevel=1"), _ -> false);

        for (String page : List.of("solvers", "instances", "extending", "experiments", "reproduce", "performance")) {
            assertThat(manual.runPage(home.resolve("docs/" + page + ".md")))
                    .as(page)
                    .isNotEmpty();
        }
    }

    @Test
    void distributionDocsHaveValidLinksAndMarkCloneCommands() throws Exception {
        Path home = unpackDistribution(directory);
        List<MarkdownPage> pages = FileUtils.listFiles(home.toFile(), new String[] {"md"}, true).stream()
                .map(file -> new MarkdownPage(file.toPath()))
                .toList();

        assertThat(pages).hasSizeGreaterThan(20);
        assertThat(pages.stream().flatMap(MarkdownPage::findBrokenLinks)).isEmpty();
        assertThat(pages.stream().flatMap(MarkdownPage::findUnmarkedCloneCommands))
                .isEmpty();
        assertThat(CommandResult.of(new ProcessBuilder("sh", "-c", "JAVA_OPTS=-Xshare:off ./cliquebench info keller4")
                                .directory(home.toFile()))
                        .out())
                .contains("171");
    }

    @Test
    void libraryJarExcludesDependenciesAndHasSourcesAndJavadoc() throws IOException {
        Map<String, String> expected = Map.of(".jar", "class", "-sources.jar", "java", "-javadoc.jar", "html");
        for (Map.Entry<String, String> kind : expected.entrySet()) {
            try (FileSystem jar = FileSystems.newFileSystem(findArtifact(kind.getKey()))) {
                assertThat(jar.getPath("org/cliquebench/api/Solve." + kind.getValue()))
                        .exists();
                assertThat(jar.getPath("picocli")).doesNotExist();
            }
        }
        assertThat(new File("experiments").list((parent, name) -> name.endsWith(".yaml")))
                .containsExactlyInAnyOrderElementsOf(ExampleExperiments.NAMES.stream()
                        .map(name -> name + ".yaml")
                        .toList());
    }

    @Test
    void dependentProjectSolvesSweepsTunesAndBenchmarks() throws Exception {
        Path project = directory.resolve("a project");
        FileUtils.copyDirectory(
                new File("examples/annealing"),
                project.toFile(),
                file -> !file.getName().equals("target"));
        Path pom = Files.writeString(
                directory.resolve("library.xml"),
                Files.readString(Path.of("pom.xml")).replaceFirst("<version>[^<]*", "<version>" + VERSION));
        runMaven(
                directory,
                "org.apache.maven.plugins:maven-install-plugin:3.1.4:install-file",
                "-Dfile=" + findArtifact(".jar"),
                "-DpomFile=" + pom);

        assertThat(runMaven(project, "-Dcliquebench.version=" + VERSION, "package", "exec:java"))
                .contains("value=11, provenOptimal=true");

        String plugin = "--plugin=target/annealing.jar";
        CommandResult sweep = PackagedJar.runJar(project, "run", "sweep.yaml", plugin, "--no-plots", "--warm-up=0s");
        assertThat(sweep.out())
                .as(sweep.err())
                .contains("150 runs of 5 configurations", "Lowest mean gap: annealing temperature=");
        assertThat(Json.MAPPER
                        .readTree(project.resolve("results/annealing/statistics.json")
                                .toFile())
                        .get("cells"))
                .anyMatch(cell -> cell.get("instance").asString().equals("keller4")
                        && cell.get("best").asInt() == 11);
        Files.writeString(project.resolve("sweep.yaml"), "tune: {runs: 200}\n", StandardOpenOption.APPEND);
        assertThat(PackagedJar.runJar(project, "tune", "sweep.yaml", plugin, "--no-plots", "--warm-up=0s")
                        .out())
                .contains("The winner is annealing");
        assertThat(PackagedJar.runJar(
                                project,
                                "bench",
                                "annealing",
                                "--only=speed",
                                plugin,
                                "-f",
                                1,
                                "-wi",
                                0,
                                "-i",
                                1,
                                "-r",
                                "10ms")
                        .out())
                .contains("annealing", "ms/op");
        assertThat(PackagedJar.runJar(project, "solvers", "--plugin", "pom.xml").err())
                .contains("pom.xml has no new solver");
    }

    /** Unpacks the distribution into {@code targetDirectory}, which must be empty, and returns its root directory. */
    private static Path unpackDistribution(Path targetDirectory) {
        ToolRunner.runCheckedCommand(
                targetDirectory,
                Duration.ofMinutes(1),
                List.of(
                        ExternalDependencies.requireTool("unzip").toString(),
                        "-q",
                        findArtifact("-bin.zip").toString()));
        return targetDirectory.toFile().listFiles()[0].toPath();
    }

    private static String runMaven(Path project, String... arguments) {
        List<String> command =
                new ArrayList<>(List.of(ExternalDependencies.requireTool("mvn").toString(), "--batch-mode", "--quiet"));
        command.addAll(List.of(arguments));
        return ToolRunner.runCheckedCommand(ToolRunner.createMavenBuilder(project, command), Duration.ofMinutes(4));
    }

    private static Path findArtifact(String suffix) {
        return new File("target")
                .getAbsoluteFile()
                .listFiles((parent, name) -> name.matches("cliquebench-[\\d.]+" + Pattern.quote(suffix)))[0]
                .toPath();
    }
}
