package org.cliquebench.experiment.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cliquebench.base.InputException;
import org.cliquebench.io.YamlBinder;
import org.cliquebench.io.YamlBinder.Bounds;
import org.cliquebench.io.YamlBinder.Default;
import org.cliquebench.io.YamlBinder.Inline;
import org.cliquebench.io.YamlBinder.Key;
import org.cliquebench.io.YamlBinder.Required;
import org.cliquebench.io.YamlNode;
import org.cliquebench.problem.ProblemKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlBinderTest {
    record JobDefinition(
            String name,

            @Key("for") @Default("3") @Bounds(min = 1, max = 9)
            int count,

            Optional<Duration> timeout,
            Map<ProblemKind, List<Boolean>> flags,
            List<JobStep> steps) {
        JobDefinition {
            if (name.isEmpty()) {
                throw new InputException("name is empty");
            }
        }
    }

    sealed interface JobStep {}

    record ShellStep(@Inline @Key("run") String command, boolean quiet) implements JobStep {}

    record CopyStep(String from, @Required List<String> to) implements JobStep {}

    @Test
    void bindAppliesDefaultsAndKeepsScalarText() {
        assertThat(bindJob("{name: 010, timeout: null}"))
                .isEqualTo(new JobDefinition("010", 3, Optional.empty(), Map.of(), List.of()));
    }

    @Test
    void bindFillsContainersAndSelectsSubtypes() {
        assertThat(
                        bindJob(
                                "{name: a, for: 9, timeout: 2m, flags: {clique: yes}, steps: [ls, {run: pwd, quiet: on}, {to: b, from: a}]}"))
                .isEqualTo(new JobDefinition(
                        "a",
                        9,
                        Optional.of(Duration.ofMinutes(2)),
                        Map.of(ProblemKind.CLIQUE, List.of(true)),
                        List.of(
                                new ShellStep("ls", false),
                                new ShellStep("pwd", true),
                                new CopyStep("a", List.of("b")))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "for: 1|line 1: 'name' is missing",
                "name: ''|line 1: name is empty",
                "name: a;step:;  - ls|line 2: unknown key 'step'; did you mean 'steps'?",
                "name: a;for: 10|line 2: for must be",
                "name: a;flags:;  cliqe: no|line 3: unknown problem 'cliqe'; did you mean 'clique'?",
                "name: a;steps:;  - ls;  - {form: a}|line 4: unknown key 'form'; did you mean 'from'?",
                "name: a;steps:;  - {from: a}|line 3: 'to' is missing",
                "name: a;steps:;  - {quiet: no}|line 3: 'run' is missing",
                "name: {a: b}|line 1: name must be a single value",
                "[a]|line 1: the file must hold 'key: value' entries"
            })
    void bindReportsInvalidInputWithItsLine(String lines, String expected) {
        assertThatThrownBy(() -> bindJob(lines.replace(';', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("job.yaml: " + expected);
    }

    private static JobDefinition bindJob(String yaml) {
        return YamlBinder.bind(YamlNode.parse("job.yaml", yaml), JobDefinition.class);
    }
}
