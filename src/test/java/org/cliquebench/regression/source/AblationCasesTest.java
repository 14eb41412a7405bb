package org.cliquebench.regression.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.regression.build.Build;
import org.cliquebench.regression.build.SeededRunExecutor;
import org.cliquebench.regression.build.SeededRunRequest;
import org.cliquebench.regression.build.SeededRunResult;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.solver.engine.policy.EngineComponent;
import org.junit.jupiter.api.Test;

class AblationCasesTest {
    @Test
    void ablationCasesCoverEveryComponent() {
        assertThat(AblationCases.ALL.stream().flatMap(ablation -> ablation.components().stream()))
                .as(
                        "the components that have an ablation case; AblationIT checks that a new case detects its component")
                .contains(EngineComponent.values());
    }

    @Test
    void listCharacterizationWorkloadsReturnsUniqueNamesForExactSolver() {
        assertThat(new SolverWorkloads(SolverRegistry.getSolver("exact"))
                        .listCharacterizationWorkloads().stream().map(Workload::formatName))
                .doesNotHaveDuplicates();
    }

    @Test
    void runRequestsEnablesOnlyNamedComponentsAndRejectsUnknownNames() {
        try (SeededRunExecutor process = SeededRunExecutor.forBuild(Build.getCurrentBuild())) {
            List<SeededRunResult> replies = process.runRequests(List.of(
                    createRequest("gnp-30-0.5-1", Map.of(SeededRunRequest.ONLY_WITH, "tree")),
                    createRequest("gnp-30-0.5-1", Map.of(SeededRunRequest.ONLY_WITH, "folding")),
                    createRequest("gnp-30-0.5-1", Map.of(SeededRunRequest.ONLY_WITH, "tree", "without", "tree")),
                    createRequest("gnp-30-0.5-1", Map.of(SeededRunRequest.ONLY_WITH, "a-later-piece")),
                    createRequest("a-later-graph-1", Map.of())));

            assertThat(replies.subList(0, 3))
                    .allMatch(reply -> reply.status() == SeededRunResult.Status.DONE)
                    .map(reply -> reply.bound() == reply.value())
                    .containsExactly(true, false, false);
            assertThat(replies.subList(3, 5)).allMatch(reply -> reply.status() == SeededRunResult.Status.REFUSED);
        }
    }

    private static SeededRunRequest createRequest(String graph, Map<String, String> parameters) {
        return new Workload("exact", parameters, new TaskKey(graph, ProblemKind.CLIQUE, 1, "unit"), 10_000, false)
                .toRequest(1);
    }
}
