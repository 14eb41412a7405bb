package org.cliquebench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.cliquebench.testing.CommandResult;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Non-ASCII arguments and file names in a locale whose encoding is ASCII. */
@EnabledOnOs(OS.LINUX)
class LocaleIT {
    @TempDir
    private Path directory;

    @BeforeEach
    void writeInputs() throws IOException {
        FileUtils.copyDirectory(new File("src/dist"), directory.toFile());
        Files.copy(Path.of("target/cliquebench.jar"), directory.resolve("lib/cliquebench.jar"));
        Files.writeString(directory.resolve("r\u00e9seau.clq"), "p edge 2 1\ne 1 2\n");
        Files.writeString(directory.resolve("study.yaml"), """
                instances: [r\u00e9seau.clq]
                runs: 1
                budget: {timeLimit: 10s}
                solvers:
                  - external: mine
                    command: [sh, -c, 'echo "$0" >> received; echo v 1 2', "{strategy}"]
                    parameters: {strategy: [gr\u00f6\u00dfe, gr\u00fc\u00dfe]}
                """);
    }

    @Test
    void launcherPassesTextUnchangedInPosixLocale() throws Exception {
        assertThat(runLauncher("", "run study.yaml --no-plots").exitCode()).isZero();
        assertThat(Files.readAllLines(directory.resolve("received")))
                .containsExactlyInAnyOrder("gr\u00f6\u00dfe", "gr\u00fc\u00dfe");
        assertThat(runLauncher("", "pack results/study --out study.zip").exitCode())
                .isZero();
        assertThat(runLauncher("", "audit study.zip").out()).contains("no mismatch");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "xx_XX.UTF-8"})
    void launcherOpensNonAsciiFileInPosixOrMissingLocale(String locale) throws Exception {
        assertThat(runLauncher(locale, "solve r\u00e9seau.clq").out()).contains("value: 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve r\u00e9seau.clq", "run study.yaml", "run ascii-graph.yaml"})
    void jarReportsLocaleErrorForNonAsciiTextInPosixLocale(String arguments) throws Exception {
        Files.writeString(
                directory.resolve("ascii-graph.yaml"),
                Files.readString(directory.resolve("study.yaml")).replace("r\u00e9seau.clq", "keller4"));

        CommandResult finished =
                runCommand(PackagedJar.buildCommand(PackagedJar.JAVA, List.of(), (Object[]) arguments.split(" ")), "");

        assertThat(finished.exitCode()).isEqualTo(Main.EXIT_INVALID_INPUT);
        assertThat(finished.err()).contains("set LC_ALL=C.UTF-8");
    }

    private CommandResult runLauncher(String locale, String arguments) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(("sh bin/cliquebench " + arguments).split(" "));
        builder.environment().put("JAVA_OPTS", "-XX:AOTMode=auto -XX:TieredStopAtLevel=1");
        return runCommand(builder, locale);
    }

    private CommandResult runCommand(ProcessBuilder builder, String locale) throws Exception {
        builder.environment().keySet().removeIf(name -> name.startsWith("LC_"));
        builder.environment().put("LANG", locale);
        return CommandResult.of(builder.directory(directory.toFile()));
    }
}
