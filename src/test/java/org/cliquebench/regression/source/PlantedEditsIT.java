package org.cliquebench.regression.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.cliquebench.io.Json;
import org.cliquebench.regression.build.Build;
import org.cliquebench.regression.gate.GateRenderer;
import org.cliquebench.regression.gate.RegressionGate;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.util.Diagnostics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.yaml.snakeyaml.Yaml;

/**
 * Applies an edit to a copy of one class, and runs the regression gate on that build against the current one.
 * -Dplanted=bugs, harmless or a pattern of names runs the matching edits with the quick profile's time budget, and
 * prints each verdict.
 */
@Timeout(3600)
class PlantedEditsIT {
    private static final QualitySampler.TimeBudget SHORT_TIME_BUDGET =
            new QualitySampler.TimeBudget(Duration.ofSeconds(1), Duration.ofSeconds(1));

    @TempDir
    private Path directory;

    private record Edit(String name, String set, String solver, String file, String from, String to) {}

    @Test
    void readEditsReturnsEditsThatMatchSourceExactlyOnce() throws IOException {
        for (Edit edit : readEdits().toList()) {
            assertThat(Files.readString(getSourceFile(edit))).as(edit.name).containsOnlyOnce(edit.from);
        }
    }

    @Test
    void gateReportsRegressionForSkippedPhase() throws IOException {
        RegressionGate gate = judgeEdit(findEdit("els-never-prunes"), SHORT_TIME_BUDGET);

        assertThat(gate.notes()).singleElement().asString().startsWith("CHANGED: els");
        assertThat(new GateRenderer(gate).renderText()).contains("REGRESSION");
    }

    @Test
    void gateReportsChangeButPassesForDifferentRandomStream() throws IOException {
        RegressionGate gate = judgeEdit(findEdit("els-draws-once-more"), SHORT_TIME_BUDGET);

        assertThat(gate.notes()).singleElement().asString().startsWith("CHANGED: els");
        assertThat(gate.isPassed()).as(new GateRenderer(gate).renderText()).isTrue();
    }

    @Test
    void gateReportsChangeForIgnoredParameter() throws IOException {
        assertThat(judgeEdit(findEdit("hga-ignores-its-mutation-rate"), SHORT_TIME_BUDGET)
                        .notes())
                .singleElement()
                .asString()
                .contains("CHANGED: hga", "mutationRate=0.007");
    }

    @Test
    void gateFailsOnInvalidBound() throws IOException {
        RegressionGate gate = judgeEdit(findEdit("exact-prunes-one-too-early"), SHORT_TIME_BUDGET);

        assertThat(gate.isPassed()).isFalse();
        assertThat(gate.warnings()).anyMatch(warning -> warning.contains("claims the bound"));
    }

    @Test
    @EnabledIfSystemProperty(named = "planted", matches = ".+", disabledReason = "slow; -Dplanted=bugs runs it")
    void gateDetectsEveryEditAndPassesHarmlessEdits() throws IOException {
        String filter = System.getProperty("planted");
        List<String> undetected = new ArrayList<>();
        List<String> falsePositives = new ArrayList<>();
        for (Edit edit : readEdits()
                .filter(candidate -> candidate.set.equals(filter) || candidate.name.matches(filter))
                .toList()) {
            long start = System.nanoTime();
            RegressionGate gate = judgeEdit(edit, QualitySampler.TimeBudget.QUICK);
            System.out.printf(
                    "%n== %s (%.0f s)%n%s",
                    edit.name, (System.nanoTime() - start) / 1e9, new GateRenderer(gate).renderText());
            if (gate.notes().stream().noneMatch(sentence -> sentence.startsWith("CHANGED"))) {
                undetected.add(edit.name);
            }
            if (edit.set.equals("harmless") && !gate.isPassed()) {
                falsePositives.add(edit.name);
            }
        }
        assertThat(undetected).isEmpty();
        assertThat(falsePositives).hasSizeLessThanOrEqualTo(1);
    }

    private RegressionGate judgeEdit(Edit edit, QualitySampler.TimeBudget timeBudget) throws IOException {
        BuildPair<QualitySampler.QualityResults> results = new QualitySampler(
                        List.of(SolverRegistry.getSolver(edit.solver)), Diagnostics.NONE)
                .measureBuilds(Build.getCurrentBuild(), compileEdit(edit), GateFixture.DEFAULT_THRESHOLDS, timeBudget);
        return GateFixture.judgeResults(results);
    }

    private static Path getSourceFile(Edit edit) {
        return Path.of("src/main/java/org/cliquebench/solver", edit.file + ".java");
    }

    private Build compileEdit(Edit edit) throws IOException {
        Path original = getSourceFile(edit);
        String source = Files.readString(original);
        Path classDirectory = Files.createDirectories(directory.resolve(edit.name));
        Path copy =
                Files.writeString(classDirectory.resolve(original.getFileName()), source.replace(edit.from, edit.to));
        String classPath = Build.getCurrentBuild().code();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                classPath,
                                "-d",
                                classDirectory.toString(),
                                copy.toString()))
                .isZero();
        return new Build(classDirectory + File.pathSeparator + classPath, List.of(), edit.name);
    }

    private static Edit findEdit(String name) throws IOException {
        return readEdits().filter(edit -> edit.name.equals(name)).findFirst().orElseThrow();
    }

    private static Stream<Edit> readEdits() throws IOException {
        Object all = new Yaml().load(Files.readString(Path.of("src/test/resources/planted/edits.yaml")));
        return Stream.of(Json.MAPPER.convertValue(all, Edit[].class));
    }
}
