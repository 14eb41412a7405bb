package org.cliquebench.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.cliquebench.io.Json;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Checks the statistical tests and confidence intervals against checks/statistics.json, which SciPy computed. */
class ReferenceValuesTest {
    private static JsonNode reference;

    @BeforeAll
    static void readReferenceValues() throws IOException {
        reference = Json.MAPPER.readTree(
                Path.of("src/test/resources/checks/statistics.json").toFile());
    }

    @Test
    void signedRankPValuesMatchSciPyOnReferenceSamples() {
        assertThat(reference.get("signedRank")).hasSize(5).allSatisfy(expected -> {
            SignedRankTest test = new SignedRankTest(toDoubles(expected.get("differences")));
            assertMatchesReference(
                    expected,
                    Set.of("differences"),
                    Map.of(
                            "p",
                            test::computePValue,
                            "pAsymptotic",
                            test::computeAsymptoticPValue,
                            "pExact",
                            test::computePValue));
        });
    }

    @Test
    void friedmanStatisticAndRanksMatchSciPyOnReferenceBlocks() {
        JsonNode expected = reference.get("friedman");
        FriedmanRankAnalysis test = FriedmanRankAnalysis.of(expected.get("rowsAreInstances")
                .valueStream()
                .map(ReferenceValuesTest::toDoubles)
                .toList());
        assertMatchesReference(
                expected,
                Set.of("rowsAreInstances", "meanRanksLargestFirst", "nemenyiCriticalDifference05"),
                Map.of("statistic", test::statistic, "p", test::p));
        assertThat(test.meanRanks().stream().mapToDouble(rank -> rank).toArray())
                .containsExactly(toDoubles(expected.get("meanRanksLargestFirst")), within(1e-12));
    }

    @Test
    void adjustPValuesMatchesReferenceForFiveTests() {
        assertThat(HolmCorrection.adjustPValues(toDoubles(reference.at("/holm/p")), 5))
                .containsExactly(toDoubles(reference.at("/holm/adjusted")), within(1e-12));
    }

    @Test
    void ofWilsonMatchesSciPyOnReferenceProportions() {
        assertThat(reference.get("wilson95")).hasSize(4).allSatisfy(expected -> {
            Interval interval = Interval.ofWilson(
                    expected.get("successes").asInt(), expected.get("runs").asInt());
            assertMatchesReference(
                    expected, Set.of("successes", "runs"), Map.of("low", interval::low, "high", interval::high));
        });
    }

    /**
     * Asserts every field of {@code expected} that is not in {@code inputs}, so that no reference value is unchecked.
     */
    private static void assertMatchesReference(
            JsonNode expected, Set<String> inputs, Map<String, Supplier<Double>> actual) {
        expected.propertyStream()
                .filter(field -> !inputs.contains(field.getKey()))
                .forEach(field -> assertThat(actual.get(field.getKey()).get())
                        .as(field.getKey())
                        .isCloseTo(field.getValue().asDouble(), within(1e-9)));
    }

    private static double[] toDoubles(JsonNode list) {
        return list.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }
}
