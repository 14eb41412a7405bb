package org.cliquebench.instance.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.IntStream;
import org.cliquebench.graph.Graph;
import org.cliquebench.solver.Budget;
import org.cliquebench.testing.SolverTestRunner;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StructuredGraphsTest {
    @ParameterizedTest
    @CsvSource({"planted-120-0.3-15-1,15", "planted-120-0.3-15-2,15", "rb-12-7-1,12", "rb-15-9-2,15"})
    void generateGraphHasPlantedCliqueNumberForPlantedModels(String name, int size) {
        assertThat(SolverTestRunner.runSolver("exact", Map.of(), TestGraphs.generateGraphByName(name), Budget.NONE, 1)
                        .solution()
                        .vertices())
                .hasSize(size);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 6, 9})
    void generateLatticeHasExpectedDegreeAndIndependenceNumber(int side) {
        Graph lattice = TestGraphs.generateGraphByName("lattice-" + side + "-1");

        assertThat(IntStream.range(0, side * side).map(lattice::degree)).containsOnly(6);
        assertThat(SolverTestRunner.runSolver("exact", Map.of(), lattice.complement(), Budget.NONE, 1)
                        .solution()
                        .vertices())
                .hasSize(side * side / 3);
    }

    /**
     * The {@code density} of rb-30-15-1 is that of frb30-15-1. In the geometric graph, two points of the unit interval
     * are within the radius r = 0.2 with probability 2r - r * r.
     */
    @ParameterizedTest
    @CsvSource({
        "planted-400-0.3-0-1,0.3,0.01",
        "rb-30-15-1,0.823,0.01",
        "geometric-600-1-0.2-1,0.36,0.02",
        "communities-4-100-0.8-0.1-1,0.274,0.01",
        "roads-10000-1,0.000267,0.00001"
    })
    void generateGraphHasExpectedDensityForEachModel(String name, double density, double tolerance) {
        assertThat(TestGraphs.generateGraphByName(name).density()).isCloseTo(density, within(tolerance));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "planted-50-0.5-9-",
                "rb-6-5-",
                "geometric-50-3-0.5-",
                "roads-50-",
                "lattice-6-",
                "communities-3-9-0.8-0.1-"
            })
    void generateIsDeterministicForEachSeed(String name) {
        assertThat(TestGraphs.generateGraphByName(name + 1).edgeFingerprint())
                .isEqualTo(TestGraphs.generateGraphByName(name + 1).edgeFingerprint())
                .isNotEqualTo(TestGraphs.generateGraphByName(name + 2).edgeFingerprint());
    }
}
