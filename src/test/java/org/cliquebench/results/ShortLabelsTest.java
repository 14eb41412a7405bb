package org.cliquebench.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.experiment.plan.SolverKey;
import org.junit.jupiter.api.Test;

class ShortLabelsTest {
    @Test
    void formatKeyDefinesAbbreviationsForLongParameterNames() {
        List<LabeledConfiguration> configurations = parseConfigurations(
                "tabu",
                "hga;mutationRate=0.01;migrationRate=0.1;sigmaShare=20",
                "hga;mutationRate=0.05;migrationRate=0;sigmaShare=0");
        assertThat(ShortLabels.of(configurations).values())
                .containsExactly("hga mut=0.01 mig=0.1 sig=20", "hga mut=0.05 mig=0 sig=0");
        assertThat(ShortLabels.formatKey(configurations))
                .isEqualTo("mut is mutationRate, mig is migrationRate and sig is sigmaShare.");
    }

    @Test
    void ofLeavesShortLabelsUnchanged() {
        List<LabeledConfiguration> configurations = parseConfigurations("tabu;tenure=1", "tabu;tenure=2");
        assertThat(ShortLabels.of(configurations)).isEmpty();
        assertThat(ShortLabels.formatKey(configurations)).isEmpty();
    }

    @Test
    void ofMovesSharedSolverAndParametersToKey() {
        List<LabeledConfiguration> selected = parseConfigurations(
                        "hga;population=10;sigmaShare=0",
                        "hga;population=20;sigmaShare=0",
                        "hga;population=20;sigmaShare=7")
                .subList(0, 2);
        assertThat(ShortLabels.of(selected).values()).containsExactly("pop=10", "pop=20");
        assertThat(ShortLabels.formatKey(selected)).isEqualTo("pop is population; all are hga with sigmaShare=0.");
    }

    @Test
    void ofOmitsNameOfDistinctiveValueAndAbsentParameter() {
        assertThat(ShortLabels.of(parseConfigurations(
                                "s;strategy=anneal;cooling=0.9;start=greedy;repair=none",
                                "s;strategy=walk;start=empty;repair=greedy"))
                        .values())
                .containsExactly("anneal coo=0.9 start=greedy repair=none", "walk empty repair=greedy");
    }

    @Test
    void abbreviationsOfReturnsDistinctFormsForCommonPrefixes() {
        assertThat(ParameterAbbreviations.of(
                                List.of("mutationRate", "mutationStep", "maxDepth", "maxDrift", "restarts", "reserve"))
                        .values())
                .containsExactly("mr", "ms", "maxDep", "maxDri", "rest", "rese");
    }

    @Test
    void ofRoundsValuesIfLabelsRemainDistinct() {
        List<LabeledConfiguration> distinct =
                parseConfigurations("s;temperature=0.12345678", "s;temperature=12345.678");
        assertThat(ShortLabels.of(distinct).values()).containsExactly("tem=0.123", "tem=12346");
        assertThat(ShortLabels.formatKey(distinct)).contains("rounded");
        assertThat(ShortLabels.of(parseConfigurations("s;temperature=0.12341111", "s;temperature=0.12342222"))
                        .values())
                .containsExactly("tem=0.12341", "tem=0.12342");
    }

    @Test
    void ofAssignsNumberedNamesOnlyAboveMaxShortLength() {
        String flags = "s;flags=" + "--long option=".repeat(5);
        List<LabeledConfiguration> configurations =
                parseConfigurations("s-1", flags + 1, flags + 2, "a name of some thirty letters");
        assertThat(ShortLabels.of(configurations).values()).containsExactly("s-2", "s-3");
        assertThat(new ShortLabels(configurations)
                        .formatKeyForLabels(Stream.of(configurations.get(2).label())))
                .isEqualTo("s-3 is " + configurations.get(2).label() + ".");
    }

    @Test
    void ofReturnsUniqueLabelsForRandomConfigurations() {
        Random random = new Random(1);
        List<String> names = List.of("s", "s-1", "s pop=1", "s anneal", "anneal", "pop=1");
        List<String> parameters = List.of("population", "pop", "populationSize", "ps", "strategy");
        List<String> values = List.of("1", "1.00001", "anneal", "a b=c", "none", "x".repeat(45));
        for (int trial = 0; trial < 500; trial++) {
            List<LabeledConfiguration> configurations = parseConfigurations(IntStream.range(0, 1 + random.nextInt(8))
                    .mapToObj(i -> random.nextBoolean()
                            ? names.get(random.nextInt(names.size()))
                            : parameters.stream()
                                    .filter(parameter -> random.nextInt(3) == 0)
                                    .map(parameter -> ";" + parameter + "=" + values.get(random.nextInt(values.size())))
                                    .reduce("s", String::concat))
                    .toArray(String[]::new));
            List<String> all = new ArrayList<>(ShortLabels.of(configurations).values());
            configurations.stream().map(LabeledConfiguration::label).distinct().forEach(all::add);
            assertThat(all).doesNotHaveDuplicates();
        }
    }

    /** Parses {@code specifications}, each of the form {@code solver;name=value;name=value}. */
    private static List<LabeledConfiguration> parseConfigurations(String... specifications) {
        Map<SolverKey, String> names = new LinkedHashMap<>();
        for (String configuration : specifications) {
            String[] parts = configuration.split(";", -1);
            Map<String, Object> parameters = new LinkedHashMap<>();
            Stream.of(parts)
                    .skip(1)
                    .map(pair -> pair.split("=", 2))
                    .forEach(pair ->
                            parameters.put(pair[0], pair[1].matches("[\\d.]+") ? new BigDecimal(pair[1]) : pair[1]));
            names.put(new SolverKey(parts[0], parameters), parts[0]);
        }
        return LabeledConfiguration.assignLabels(names);
    }
}
