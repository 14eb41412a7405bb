package org.cliquebench.experiment.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.cliquebench.io.YamlBinder;
import org.cliquebench.io.YamlNode;
import org.cliquebench.util.Diagnostics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterAxesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mutationRate|{from: 0, to: 0.3, steps: 4}|[0, 0.1, 0.2, 0.3]",
                "mutationRate|{from: 0.001, to: 0.1, steps: 5, scale: log}|[0.001, 0.003162, 0.01, 0.03162, 0.1]",
                "population|{from: 10, to: 1000, steps: 3, scale: log}|[10, 100, 1000]",
                "population|{from: 2, to: 4, steps: 9}|[2, 3, 4]",
                "sigmaShare|{from: 1000, to: 1000.5, steps: 3}|[1000, 1000.25, 1000.5]"
            })
    void expandGridDividesRangeIntoSteps(String name, String range, String values) {
        assertThat(expandPoints("parameters: {" + name + ": " + range + "}", 1).stream()
                        .map(point -> point.get(name))
                        .toList())
                .hasToString(values);
    }

    @Test
    void drawSamplePutsOneLatinHypercubePointInEachStratum() {
        String entry =
                "parameters: {mutationRate: {from: 0, to: 1}, population: [10, 20], elites: 1}\nsample: {size: 10}";

        List<Map<String, Object>> points = expandPoints(entry, 1);

        assertThat(points.stream().map(point -> (int) (10 * ((BigDecimal) point.get("mutationRate")).doubleValue())))
                .containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
        assertThat(points)
                .filteredOn(point -> point.get("population").equals(BigDecimal.TEN))
                .hasSize(5);
        assertThat(points).isEqualTo(expandPoints(entry, 1)).isNotEqualTo(expandPoints(entry, 2));
    }

    @Test
    void drawSampleIsUniformOnLogScale() {
        List<Map<String, Object>> points = expandPoints(
                "parameters: {mutationRate: {from: 0.0001, to: 1, scale: log}}\nsample: {method: random, size: 2000}",
                1);

        assertThat(points.stream()
                        .filter(point -> ((BigDecimal) point.get("mutationRate")).doubleValue() < 0.01)
                        .count())
                .isBetween(920L, 1080L);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{from: 0, to: 1}|needs 'steps'",
                "{from: 0, to: 1, steps: 3, scale: log}|above 0",
                "{from: 0, to: 2, steps: 3}|from 0 to 1",
                "{from: 1, to: 0, steps: 3}|below 'to'",
                "{from: 0, to: 1, step: 3}|did you mean 'steps'"
            })
    void expandParametersRejectsInvalidRange(String range, String message) {
        assertThatThrownBy(() -> expandPoints("parameters: {mutationRate: " + range + "}", 1))
                .hasMessageContaining(message)
                .hasMessageContaining("line 1");
    }

    @Test
    void expandParametersVariesConditionalParameterOnlyWhenActive() {
        String parameters = """
                parameters: {rate: {values: [1, 2], when: {cooling: fast}}, how: [greedy, tabu, anneal],
                  cooling: {values: [fast, slow], when: {how: anneal}}}
                """;
        List<String> expected = List.of(
                "{how=greedy}",
                "{how=tabu}",
                "{cooling=fast, how=anneal, rate=1}",
                "{cooling=fast, how=anneal, rate=2}",
                "{cooling=slow, how=anneal}");

        for (String sample : List.of("", "sample: {size: 200}")) {
            assertThat(bindExternal(parameters + sample).expandParameters(1, Diagnostics.NONE).stream()
                            .map(point -> new TreeMap<>(point).toString()))
                    .containsExactlyInAnyOrderElementsOf(expected);
        }
        assertThat(bindExternal(parameters).createAxes(Diagnostics.NONE).computeGridSize())
                .contains(BigInteger.valueOf(5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{how: [a, b], t: {values: 1, when: {hoe: a}}}|did you mean 'how'",
                "{how: [a, b], t: {values: 1, when: {how: c}}}|how takes only a, b",
                "{how: {from: 1, to: 9}, t: {values: 1, when: {how: 2}}}|list the values of how",
                "{s: {values: 1, when: {t: 1}}, t: {values: 1, when: {s: 1}}}|depends on itself",
                "{t: {values: 1, from: 2}}|'from'"
            })
    void createAxesRejectsInvalidCondition(String parameters, String message) {
        assertThatThrownBy(() -> bindExternal("parameters: " + parameters).createAxes(Diagnostics.NONE))
                .hasMessageContaining(message)
                .hasMessageContaining("line 1");
    }

    @Test
    void removeAbsentParametersDropsOptionsAndEmptiesPlaceholders() {
        ExternalEntry entry = YamlBinder.bind(YamlNode.parse("file", """
                {external: p, parameters: {t: 1, u: 1}, command: [p, '--heat={t}', --t, '{t}', -v, '{t}', 'a {t} {u}', --u, '{u}']}"""), ExternalEntry.class);

        assertThat(entry.removeAbsentParameters(Map.of("u", 1))).containsExactly("p", "-v", "", "a  {u}", "--u", "{u}");
    }

    @Test
    void expandSolversWarnsAboutSmallIntegerRange() throws IOException {
        String text = Files.readString(Path.of("src/test/resources/checks/reports/range-0-to-1.yaml"));
        List<String> warnings = new ArrayList<>();
        Function<String, List<Plan.PlannedConfiguration>> expand =
                file -> ExperimentFile.parse("file", file).expandSolvers(Path.of(""), warnings::add);

        assertThat(expand.apply(text).stream()
                        .map(configuration -> String.valueOf(
                                configuration.getKey().parameters().get("noise"))))
                .containsExactlyInAnyOrder("0", "1");
        assertThat(expand.apply(text.replace("to: 1", "to: 1.0"))).hasSize(6);
        assertThat(warnings).singleElement().asString().contains("line 7", "only the integers", "'to: 1.0'");
    }

    private static SolverEntry bindExternal(String entry) {
        return YamlBinder.bind(YamlNode.parse("file", entry + "\nexternal: p\ncommand: p"), SolverEntry.class);
    }

    private static List<Map<String, Object>> expandPoints(String entry, long seed) {
        return YamlBinder.bind(YamlNode.parse("file", entry + "\nsolver: hga"), SolverEntry.class)
                .expandParameters(seed, Diagnostics.NONE);
    }
}
