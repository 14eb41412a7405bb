package org.cliquebench.solver.gem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.Configuration;
import org.cliquebench.testing.SolverTestRunner;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;

class GemTest {
    @Property(seed = "1")
    void repairAndExtendCliqueMatchesReferenceOnRandomGraphs(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 200) int size, @ForAll @IntRange(max = 10) int tenths) {
        Graph graph = TestGraphs.createRandomGraph(size, tenths / 10.0, seed, 0, 9);
        GemParameters parameters = Configuration.of(new Gem(), Map.of()).getParameters();
        CliqueRepairOperator fast = new CliqueRepairOperator(graph, parameters, new Rng(seed), () -> false);
        ReferenceCliqueRepairOperator reference = new ReferenceCliqueRepairOperator(graph, parameters, new Rng(seed));
        Rng random = new Rng(~seed);
        long[] set = Bits.empty(size);
        for (int round = 0; round < 10; round++) {
            Bits.flipRandomly(set, size, round % 2 == 0 ? 0.02 : 0.4, random);
            long expected = reference.repairAndExtendClique(Bits.members(set));
            assertThat(fast.repairAndExtendClique(set)).isEqualTo(expected);
            assertThat(Bits.members(set)).isEqualTo(reference.listMembers());
        }
    }

    @Property(seed = "2")
    void shrapnelGeneratorReplacesAtMostRequestedVertexCount(@ForAll long seed) {
        ShrapnelGenerator shrapnel = new ShrapnelGenerator(12, new Rng(seed));
        GrenadeLocation origin = new GrenadeLocation(new long[] {0b0000_0001_1111}, 5);
        long[] piece = new long[1];
        shrapnel.replaceWithRandomVertices(origin, 2, piece);
        assertThat(List.of(Bits.count(piece), Bits.distance(piece, origin.set))).containsExactly(5, 4);
        shrapnel.replaceWithGrenadeVertices(origin, new GrenadeLocation(new long[] {0b1010_0000_0011}, 4), 3, piece);
        assertThat(piece[0] & ~0b1_1111).isEqualTo(0b1010_0000_0000);
        assertThat(Bits.count(piece)).isEqualTo(5);
    }

    @Test
    void solveReinitialisesIdleGrenadesOnlyWithReplaceAbandoned() {
        Map<String, Object> parameters = new HashMap<>(
                Map.of("grenades", 3, "shrapnel", 4, "iterations", 20, "abandonAfter", 4, "replaceAbandoned", false));
        assertThat(SolverTestRunner.runSolver("gem", parameters, TestGraphs.of(9), Budget.NONE, 1)
                        .steps())
                .isEqualTo(3 + 3 * 4 * 5);
        parameters.put("replaceAbandoned", true);
        assertThat(SolverTestRunner.runSolver("gem", parameters, TestGraphs.of(9), Budget.NONE, 1)
                        .steps())
                .isEqualTo(3 + 3 * 4 * 20 + 3 * 4);
    }

    @Test
    void solveMovesNoGrenadeIfTerritoryCoversGraph() {
        assertThat(findStepsToBest(Map.of("grenades", 5, "territoryRadius", 1000)))
                .isLessThanOrEqualTo(5);
        assertThat(findStepsToBest(Map.of("grenades", 5))).isGreaterThan(5);
    }

    @Test
    void solveMovesGrenadesInLastIterationWithShrinkTerritory() {
        Map<String, Object> parameters =
                Map.of("grenades", 5, "iterations", 3, "territoryRadius", 1000, "shrinkTerritory", true);
        assertThat(findStepsToBest(parameters)).isGreaterThan(5 + 2 * 5 * 50);
    }

    @Test
    void solveConstrainsSingleGrenadeOnlyWithOwnTerritory() {
        Map<String, Object> parameters = new HashMap<>(Map.of("grenades", 1, "territoryRadius", 1000));
        assertThat(findStepsToBest(parameters)).isGreaterThan(1);
        parameters.put("ownTerritory", true);
        assertThat(findStepsToBest(parameters)).isEqualTo(1);
    }

    private static long findStepsToBest(Map<String, Object> parameters) {
        return SolverTestRunner.runSolver(
                        "gem", parameters, TestGraphs.createRandomGraph(200, 0.8, 1, 1, 1000), Budget.ofSteps(3000), 1)
                .findLastImprovement()
                .step();
    }

    @Test
    void solveFindsOptimumOf16x4x5InAll20Runs() {
        assertThat(SolverTestRunner.collectValues("gem", Map.of(), TestGraphs.generateGraphByName("16-4-5"), 322, 20))
                .containsOnly(322L);
    }
}
