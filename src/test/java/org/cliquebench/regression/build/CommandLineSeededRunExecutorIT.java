package org.cliquebench.regression.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.experiment.run.WorkerProcess;
import org.cliquebench.experiment.run.WorkerProtocol;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.regression.build.SeededRunResult.Status;
import org.junit.jupiter.api.Test;

class CommandLineSeededRunExecutorIT {
    @Test
    void runRequestsReturnsSameResultsAsWorkerProtocol() {
        TaskKey plex = new TaskKey("gnp-30-0.5-*", ProblemKind.K_PLEX, 2, "mod200");
        TaskKey clique = new TaskKey("gnp-60-0.7-1", ProblemKind.CLIQUE, 1, "unit");
        List<SeededRunRequest> requests = List.of(
                new SeededRunRequest("exact", Map.of(SeededRunRequest.ONLY_WITH, "tree"), plex, 500, false, 1),
                new SeededRunRequest("exact", Map.of(SeededRunRequest.ONLY_WITH, "tree"), plex, 500, false, 2),
                new SeededRunRequest("hga", Map.of("mutationRate", "0.2"), clique, 300, true, 1),
                new SeededRunRequest("hga", Map.of("absentParameter", "1"), clique, 300, true, 1));
        Build build = Build.getCurrentBuild();
        try (WorkerProcess worker = new WorkerProcess(build.code(), List.of(), 2)) {
            List<WorkerProtocol.Reply> replies = worker.executeRequests(
                    requests.stream().map(SeededRunRequest::toWorkerRequest).toList());

            List<SeededRunResult> results = new CommandLineSeededRunExecutor(build, requests, replies).runRequests();

            assertThat(results)
                    .map(SeededRunResult::status)
                    .containsExactly(Status.DONE, Status.DONE, Status.DONE, Status.REFUSED);
            assertThat(results.subList(0, 3))
                    .usingRecursiveFieldByFieldElementComparatorIgnoringFields("seconds")
                    .containsExactlyElementsOf(
                            replies.stream().limit(3).map(SeededRunResult::of).toList());
            assertThat(WorkerProcess.supportsProtocol(build.code())).isTrue();
        }
    }
}
