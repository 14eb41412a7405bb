package org.cliquebench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cliquebench.io.OutputFile;
import org.cliquebench.testing.CommandResult;

/**
 * Executes a documentation page in {@code home}: writes its files, runs its {@code sh} blocks, and asserts that the
 * output contains its {@code text} blocks. No command may change {@code git status}.
 */
record DocumentationRunner(Path home, Map<String, String> environment, Predicate<String> skipped) {
    private static final Pattern BLOCK =
            Pattern.compile("(?ms)(?:Save this as `([^`]+)`:\\n\\n)?^```(\\w*)\\n(.*?)^```");

    /** Executes {@code page}, and returns the standard output and standard error of its commands. */
    String runPage(Path page) throws Exception {
        return runPage(page, Files.readString(page));
    }

    /** Executes the level-2 section {@code sectionTitle} of {@code page}. */
    String runSection(Path page, String sectionTitle) throws Exception {
        return runPage(
                page,
                Stream.of(Files.readString(page).split("(?m)^## ", -1))
                        .filter(section -> section.startsWith(sectionTitle + "\n"))
                        .findFirst()
                        .orElseThrow());
    }

    private String runPage(Path page, String text) throws Exception {
        StringBuilder output = new StringBuilder();
        String statusBefore = readGitStatus();
        boolean complete = true;
        for (MatchResult block : BLOCK.matcher(text).results().toList()) {
            if (block.group(1) != null) {
                OutputFile.writeFile(home.resolve(block.group(1)), block.group(3));
            } else if (block.group(2).equals("sh")) {
                complete = block.group(3).lines().noneMatch(skipped);
                // Skips "mvn verify", which would run this test recursively.
                for (String command : block.group(3)
                        .lines()
                        .filter(skipped.negate())
                        .filter(line -> !line.equals("mvn verify"))
                        .toList()) {
                    output.append(runCommand(command));
                    assertThat(readGitStatus())
                            .as("git status after " + command)
                            .isEqualTo(statusBefore);
                }
            } else if (block.group(2).equals("text") && complete) {
                block.group(3)
                        .lines()
                        .forEach(line -> assertThat(output).as(page.toString()).contains(line));
            }
        }
        return output.toString();
    }

    private String readGitStatus() {
        return Files.exists(home.resolve(".git")) ? GitCheckoutFixture.runGit(home, "status", "--porcelain") : "";
    }

    private String runCommand(String command) throws Exception {
        ProcessBuilder shell = new ProcessBuilder("bash", "-c", command).directory(home.toFile());
        shell.environment().putAll(environment);
        CommandResult finished = CommandResult.of(shell);
        assertThat(finished.exitCode())
                .as(command + "\n" + finished.out() + finished.err())
                .isEqualTo(command.endsWith("# exits with 1") ? 1 : 0);
        return finished.out() + finished.err();
    }
}
