package org.cliquebench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.cliquebench.testing.CommandResult;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tests the distribution's start script with a Java stub, which prints its arguments and counts the class-data archives
 * that it is asked to create.
 */
@DisabledOnOs(OS.WINDOWS)
class StartScriptTest {
    private static final String JAVA = """
            #!/bin/sh
            case $1 in -Xshare:dump) echo noise; echo dump >>"$DUMPS"; echo classes >"${3#*=}"; exit ;; esac
            printf '%s\\n' "$@"
            """;

    @TempDir
    private Path directory;

    private final Map<String, String> environment = new HashMap<>();

    @BeforeEach
    void createDistribution() throws IOException {
        FileUtils.copyDirectory(
                new File("src/dist"), directory.resolve("a home").toFile());
        Files.setLastModifiedTime(
                Files.createFile(directory.resolve("a home/lib/cliquebench.jar")), FileTime.fromMillis(0));
        environment.put("DUMPS", Files.createFile(directory.resolve("dumps")).toString());
        environment.put("XDG_CACHE_HOME", directory.resolve("user").toString());
        environment.put("JAVA_OPTS", "");
        installJdkStub("one");
    }

    @Test
    void startScriptCreatesClassDataArchiveOncePerJarAndJdk() throws Exception {
        String first = findArchive(runScript("solve"));
        assertThat(first).contains("/a home/lib/cache/");
        assertThat(findArchive(runScript("run"))).isEqualTo(first);
        assertThat(readArchiveDumpLog()).hasSize(1);

        Files.setLastModifiedTime(Path.of(first), FileTime.fromMillis(0));
        runScript("solve");
        assertThat(readArchiveDumpLog()).hasSize(2);

        installJdkStub("two");
        runScript("solve");
        assertThat(readArchiveDumpLog()).hasSize(3);
    }

    @Test
    void startScriptUsesUserCacheIfDirectoryIsReadOnly() throws Exception {
        Files.createFile(directory.resolve("a home/lib/cache"));
        assertThat(findArchive(runScript("solve"))).contains("/user/cliquebench/");

        environment.put("XDG_CACHE_HOME", directory.resolve("dumps").toString());
        assertThat(findArchive(runScript("solve"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "JAVA_OPTS,-XX:AOTCache=a.aot",
        "JAVA_TOOL_OPTIONS,-XX:AOTCache=a.aot",
        "_JAVA_OPTIONS,-XX:ArchiveClassesAtExit=a.jsa",
        "JDK_JAVA_OPTIONS,@options.txt"
    })
    void startScriptOmitsArchiveIfUserOptionsConflict(String variable, String value) throws Exception {
        environment.put(variable, value);

        assertThat(runScript("solve")).noneMatch(argument -> argument.contains("SharedArchive"));
    }

    @Test
    void startScriptRejectsJavaOlderThan25() throws Exception {
        Files.writeString(directory.resolve("one/release"), "JAVA_VERSION=\"21.0.4\"");
        ProcessBuilder builder = new ProcessBuilder("sh", "a home/bin/cliquebench").directory(directory.toFile());
        builder.environment().putAll(environment);

        CommandResult finished = CommandResult.of(builder);

        assertThat(finished.exitCode()).isEqualTo(Main.EXIT_INVALID_INPUT);
        assertThat(finished.err()).contains("older than Java 25");
    }

    @Test
    void startScriptAppendsUserOptionsAndPreservesArguments() throws Exception {
        environment.put("JAVA_OPTS", "-Xshare:off -XX:+UsePerfData *");

        assertThat(runScript("solve", "a  b", "*", ""))
                .containsSubsequence("-XX:-UsePerfData", "-XX:+UsePerfData", "*", "-cp")
                .endsWith(Main.class.getName(), "solve", "a  b", "*", "");
        assertThat(readArchiveDumpLog()).isEmpty();
    }

    @Test
    void startScriptKeepsJvmDefaultsForBenchCommand() throws Exception {
        assertThat(runScript("bench")).noneMatch(argument -> argument.matches("-XX:(Tier|.Use).*"));
    }

    private void installJdkStub(String name) throws IOException {
        Path java = Files.createDirectories(directory.resolve(name + "/bin")).resolve("java");
        assertThat(Files.writeString(java, JAVA).toFile().setExecutable(true)).isTrue();
        Files.setLastModifiedTime(java, FileTime.fromMillis(0));
        environment.put("JAVA_HOME", directory.resolve(name).toString());
    }

    /** Returns the arguments that the Java stub received. */
    private List<String> runScript(String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of("sh", "a home/bin/cliquebench"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
        builder.environment().putAll(environment);
        CommandResult finished = CommandResult.of(builder);
        assertThat(finished.exitCode()).isZero();
        assertThat(finished.err()).isEmpty();
        assertThat(finished.out()).contains(Main.class.getName()).doesNotContain("noise", "TrainingRun");
        return finished.out().lines().toList();
    }

    private List<String> readArchiveDumpLog() throws IOException {
        return Files.readAllLines(directory.resolve("dumps"));
    }

    private static String findArchive(List<String> javaArguments) {
        String option = "-XX:SharedArchiveFile=";
        return javaArguments.stream()
                .filter(argument -> argument.startsWith(option))
                .map(argument -> argument.substring(option.length()))
                .findFirst()
                .orElse("");
    }
}
