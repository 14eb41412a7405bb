package org.cliquebench.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** picocli is the oracle: a command line that the table accepts must bind the same values in both. */
class OptionTableTest {
    private static final OptionTable TABLE = new OptionTable(OptionTableWriter.formatRows());
    private static final List<String> UNUSUAL_ARGUMENTS = List.of(
            "",
            "-",
            "--",
            "-5",
            "-x",
            "=",
            "a=b",
            "true",
            "false",
            "0",
            "class",
            "positions",
            "solve",
            "@file",
            "\"a b\"",
            "'a'",
            "${user.home}",
            "a,b",
            " a",
            "a\tb",
            "a\nb",
            "--js",
            "--JSON",
            "-h",
            "é",
            "\0",
            "_NULL_");

    @ParameterizedTest
    @FieldSource("org.cliquebench.cli.OptionTableWriter#SHORT_COMMANDS")
    void bindMatchesPicocliOnRandomCommandLines(String name) {
        Random random = new Random(1);
        List<OptionSpec> options = getCommandSpec(name).options();
        int acceptedCount = 0;
        for (int trial = 0; trial < 600 && acceptedCount < 30; trial++) {
            List<List<String>> parts = new ArrayList<>();
            for (int left = random.nextInt(4); left > 0; left--) {
                OptionSpec option = options.get(random.nextInt(options.size()));
                boolean withValue = option.typeInfo().isBoolean() == (random.nextInt(8) == 0);
                String flag = option.longestName();
                parts.add(
                        !withValue
                                ? List.of(flag)
                                : random.nextBoolean()
                                        ? List.of(flag, generateRandomArgument(random))
                                        : List.of(flag + "=" + generateRandomArgument(random)));
            }
            for (int left = random.nextInt(4); left > 0; left--) {
                parts.add(random.nextInt(parts.size() + 1), List.of(generateRandomArgument(random)));
            }
            String[] line = Stream.concat(Stream.of(name), parts.stream().flatMap(List::stream))
                    .toArray(String[]::new);

            Subcommand bound = TABLE.bindArguments(line);
            if (bound != null) {
                acceptedCount++;
                Object parsed = RootCommand.buildModel(name)
                        .parseArgs(line)
                        .subcommand()
                        .commandSpec()
                        .userObject();
                assertThat(bound)
                        .as(String.join(" ", line))
                        .usingRecursiveComparison()
                        .ignoringFields("spec", "lastFlushNanos")
                        .isEqualTo(parsed);
            }
        }
        assertThat(acceptedCount).isEqualTo(30);
    }

    @Test
    void bindAcceptsEveryFlagAndStringOptionOfSolve() {
        assertThat(getCommandSpec("solve").options().stream()
                        .filter(option -> TABLE.bindArguments(
                                        "solve",
                                        "keller4",
                                        option.longestName()
                                                + (option.typeInfo().isBoolean() ? "" : "=1"))
                                == null)
                        .map(OptionSpec::longestName))
                .containsExactlyInAnyOrder("--help", "--version", "--plugin", "--instances", "--set");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve",
                "solve a b",
                "solve a --seed",
                "solve a --seed --json",
                "solve a --json --json",
                "solve a --json=false",
                "solve a --sed 1",
                "solve -- a",
                "verify a",
                "run a.yaml"
            })
    void bindReturnsNullForInvalidOrComplexCommandLine(String line) {
        assertThat(TABLE.bindArguments(line.split(" "))).isNull();
    }

    @Test
    void formatRowsRejectsCommandThatRequiresPicocli() {
        CommandSpec command = getCommandSpec("info")
                .addOption(OptionSpec.builder("--out")
                        .type(String.class)
                        .defaultValue("a")
                        .build());

        assertThatThrownBy(() -> OptionTableWriter.formatRows(command)).hasMessageContaining("needs picocli");
    }

    @Test
    void versionMatchesWithAndWithoutPicocli() {
        assertThat(InProcessCli.runCommand("--version")).isEqualTo(InProcessCli.runCommand("-V"));
    }

    private static String generateRandomArgument(Random random) {
        return random.nextBoolean()
                ? "word" + random.nextInt(100)
                : UNUSUAL_ARGUMENTS.get(random.nextInt(UNUSUAL_ARGUMENTS.size()));
    }

    private static CommandSpec getCommandSpec(String name) {
        CommandLine command =
                requireNonNull(RootCommand.buildModel(name).getSubcommands().get(name));
        return command.getCommandSpec();
    }
}
