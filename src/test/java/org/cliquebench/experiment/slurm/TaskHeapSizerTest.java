package org.cliquebench.experiment.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TaskHeapSizerTest {
    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(strings = {"-Xmx8g", "-Xms1025M", "-XX:MaxHeapSize=2147483648"})
    void createJvmOptionsRejectsHeapAboveTaskMemory(String option) {
        assertThatThrownBy(() -> TaskHeapSizer.createJvmOptions(List.of(option), Optional.of(1024L), 1, warnings::add))
                .hasMessageContainingAll(option, "1024M");
    }

    @Test
    void createJvmOptionsWarnsWhenHeapMayNotFit() {
        assertThat(TaskHeapSizer.createJvmOptions(List.of("-Xmx700m"), Optional.of(1000L), 1, warnings::add))
                .containsExactly("-Xmx800m", "-Xmx700m");
        assertThat(warnings).isEmpty();
        TaskHeapSizer.createJvmOptions(List.of("-Xmx900m"), Optional.of(1000L), 1, warnings::add);
        TaskHeapSizer.createJvmOptions(List.of("-Xmx700m"), Optional.of(1000L), 2, warnings::add);
        TaskHeapSizer.createJvmOptions(List.of("-Xmx700m"), Optional.empty(), 1, warnings::add);
        assertThat(warnings).hasSize(3);
    }
}
