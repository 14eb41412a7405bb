package org.cliquebench.solver.engine.policy;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cliquebench.solver.engine.policy.GraphFeatures.GraphProperty;
import org.cliquebench.solver.engine.policy.SelectionPolicy.CallerRole;
import org.cliquebench.solver.engine.policy.SelectionPolicy.SelectedSearch;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Table-driven tests. A row gives the vertex count, k, the mean conflict degree and the graph properties. */
class SelectionPolicyTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            500    | 250    | search-first
            1500   | 1490   | search-first
            5000   | 4990   | neighbourhoods
            5000   | 2500   | search-first
            70000  | 7000   | neighbourhoods
            4000   | 3      | search-first
            5000   | 3      | reduce-first
            """)
    void pipelineRouteOfReturnsExpectedRouteForSizeAndDensity(int vertices, double degree, String route) {
        assertThat(PipelineRoute.of(createFeatures(vertices, 1, degree, true, null)))
                .hasToString(route);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            500   | 1 | 50   | true  | plateau-tabu long-tenure-tabu fixed-size-tabu vertex-penalties group-prices group-search belief-propagation
            500   | 1 | 10   | true  | plateau-tabu long-tenure-tabu fixed-size-tabu vertex-penalties group-prices belief-propagation annealing
            3000  | 1 | 60   | true  | plateau-tabu long-tenure-tabu fixed-size-tabu vertex-penalties group-prices group-search belief-propagation annealing
            9000  | 1 | 4500 | true  | plateau-tabu long-tenure-tabu vertex-penalties
            500   | 1 | 50   | false | sampled-swaps restarting-configuration-checking random-walk-tabu configuration-checking vertex-penalties group-prices group-search
            500   | 3 | 50   | true  | plex-tabu forcing-plex-tabu fixed-size-tabu
            500   | 3 | 50   | false | plex-tabu forcing-plex-tabu
            50000 | 1 | 30   | false | annealing
            50000 | 2 | 3    | true  | annealing
            """)
    void selectLocalSearchesReturnsExpectedSearchesForGraphFeatures(
            int vertices, int k, double degree, boolean equalWeights, String searches) {
        assertThat(joinNames(SelectionPolicy.DEFAULT.selectLocalSearches(
                        createFeatures(vertices, k, degree, equalWeights, null))))
                .isEqualTo(searches);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            500    | 250 |                           | FIRST_THREAD | tree
            500    | 100 | VERY_SPARSE_CUT           | FIRST_THREAD | tree
            500    | 100 | VERY_SPARSE_CUT LONG_TREE | FIRST_THREAD | tree cut-branching
            500    | 100 | VERY_SPARSE_CUT LONG_TREE | OTHER_THREAD | tree
            500    | 20  |                           | FIRST_THREAD | tree elimination
            500    | 20  | LARGE_DIAMETER            | FIRST_THREAD | vertex-branching elimination
            500    | 20  | LARGE_DIAMETER SPARSE_CUT | FIRST_THREAD | tree cut-branching elimination
            500    | 4   | LOOSE_COVER SPARSE_CUT    | FIRST_THREAD | vertex-branching elimination
            120    | 4   | LOOSE_COVER               | FIRST_THREAD | tree elimination
            2000   | 20  | SPARSE_CUT                | FIRST_THREAD | cut-branching elimination
            2000   | 20  |                           | OTHER_THREAD | vertex-branching
            2000   | 20  | SPARSE_CUT                | OTHER_THREAD |
            50000  | 20  |                           | FIRST_THREAD | vertex-branching sparse-elimination
            200000 | 20  |                           | FIRST_THREAD | sparse-elimination
            500    | 100 |                           | NESTED       | annealing tree elimination
            """)
    void selectExactSearchesReturnsExpectedSearchesForFeaturesAndRole(
            int vertices, double degree, @Nullable String properties, CallerRole role, @Nullable String searches) {
        assertThat(joinNames(SelectionPolicy.DEFAULT.selectExactSearches(
                        createFeatures(vertices, 1, degree, true, properties), role)))
                .isEqualTo(searches == null ? "" : searches);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            500   | 1 | 250 | LONG_TREE | []
            500   | 1 | 20  |           | []
            500   | 1 | 20  | LONG_TREE | [clique-cover, cluster-bound, fractional-cover, lp-bound]
            50000 | 1 | 20  |           | [clique-cover, fractional-cover, lp-bound]
            3000  | 1 | 60  | LONG_TREE | [clique-cover, fractional-cover, lp-bound]
            50000 | 1 | 200 |           | [clique-cover, lp-bound]
            500   | 2 | 20  |           | [clique-cover]
            """)
    void selectBoundsReturnsExpectedBoundsForGraphFeatures(
            int vertices, int k, double degree, @Nullable String properties, String bounds) {
        assertThat(SelectionPolicy.DEFAULT.selectBounds(createFeatures(vertices, k, degree, true, properties)))
                .hasToString(bounds);
    }

    @ParameterizedTest
    @CsvSource({"1,true", "1,false", "2,true"})
    void selectWarmUpSearchesAllocatesExactlyMaxMovesForEachProblemType(int k, boolean equalWeights) {
        List<SelectedSearch> chosen =
                SelectionPolicy.DEFAULT.selectWarmUpSearches(createFeatures(500, k, 250, equalWeights, null), 1000);

        assertThat(chosen.stream()
                        .mapToLong(choice -> choice.scheduling().warmUpSteps())
                        .sum())
                .isEqualTo(1000);
    }

    @Test
    void selectExactSearchesUsesTreeWhenBranchingIsDisabled() {
        SelectionPolicy policy =
                new SelectionPolicy(Set.of(EngineComponent.VERTEX_BRANCHING, EngineComponent.ELIMINATION));

        assertThat(joinNames(
                        policy.selectExactSearches(createFeatures(2000, 1, 20, true, null), CallerRole.FIRST_THREAD)))
                .isEqualTo("tree");
    }

    @Test
    void selectLocalAndExactSearchesOmitMatrixSearchesWhenOverMemoryBudget() {
        GraphFeatures part = new GraphFeatures(2000, 1, 0.99, true, false, property -> false);

        assertThat(joinNames(SelectionPolicy.DEFAULT.selectLocalSearches(part))).isEqualTo("annealing");
        assertThat(joinNames(SelectionPolicy.DEFAULT.selectExactSearches(part, CallerRole.FIRST_THREAD)))
                .doesNotContain("tree");
    }

    private static GraphFeatures createFeatures(
            int vertices, int k, double degree, boolean equalWeights, @Nullable String properties) {
        List<GraphProperty> parsed = properties == null
                ? List.of()
                : Stream.of(properties.split(" ", -1))
                        .map(GraphProperty::valueOf)
                        .toList();
        return new GraphFeatures(vertices, k, 1 - degree / (vertices - 1), equalWeights, true, parsed::contains);
    }

    private static String joinNames(List<SelectedSearch> chosen) {
        return chosen.stream().map(choice -> choice.component().toString()).collect(joining(" "));
    }
}
