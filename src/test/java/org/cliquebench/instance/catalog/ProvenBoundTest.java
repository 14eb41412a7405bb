package org.cliquebench.instance.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cliquebench.experiment.plan.PlannedTask;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.instance.ProblemFormulation;
import org.cliquebench.instance.ProblemTask;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.solver.SolverResult;
import org.cliquebench.solver.SolverRunner;
import org.cliquebench.util.Diagnostics;
import org.junit.jupiter.api.Test;

class ProvenBoundTest {
    private final InstanceLibrary library = new InstanceLibrary(List.of(), Diagnostics.NONE);

    @Test
    void findRecordedBoundMatchesExactSolverOnSample() {
        List<List<String>> quick = new DataTable("optima.tsv")
                .listRows().stream()
                        .filter(row -> row.get(0)
                                .matches("(gnp|irregular)-[12]00-0\\.[1-5].*|hamming[68]-.*|johnson8.*|c-fat200.*"))
                        .toList();
        List<List<String>> sample = IntStream.range(0, quick.size())
                .filter(i -> i % 25 == 0 || quick.get(i).get(1).startsWith("mod"))
                .mapToObj(quick::get)
                .toList();
        assertThat(sample).hasSizeGreaterThan(20).allSatisfy(row -> {
            ProblemTask task = createTask(row.get(0), row.get(1));
            SolverResult proof = SolverRunner.runSolver(
                    task.reduction(), Configuration.of(SolverRegistry.getSolver("exact"), Map.of()), Budget.NONE, 1);
            assertThat(proof.hasOptimalityProof()).isTrue();
            assertThat(ProvenBound.findRecordedBound(
                                    row.get(0), row.get(1), PlannedTask.of(task).fingerprint())
                            .flatMap(ProvenBound::toOptimum)
                            .map(KnownValue::value))
                    .contains(proof.solution().value());
        });
    }

    @Test
    void findRecordedBoundIsEmptyForMismatchedFingerprint() {
        String other = PlannedTask.of(createTask("hamming6-4", "mod10")).fingerprint();
        assertThat(ProvenBound.findRecordedBound("hamming6-4", "mod10", other)).isPresent();
        assertThat(ProvenBound.findRecordedBound("hamming6-2", "mod10", other)).isEmpty();
    }

    private ProblemTask createTask(String name, String weights) {
        return ProblemTask.of(
                library.loadInstance(name, Path.of("")),
                new ProblemFormulation(ProblemKind.CLIQUE, 1, WeightScheme.parse(weights), false));
    }
}
