package org.cliquebench.regression.build;

import java.util.List;
import org.cliquebench.experiment.run.RunResult;
import org.cliquebench.experiment.run.WorkerProcess;
import org.cliquebench.experiment.run.WorkerProtocol;
import org.jspecify.annotations.Nullable;

/** Executes seeded runs in one build, on all cores. */
public final class SeededRunExecutor implements AutoCloseable {
    private final Build build;
    private final boolean supportsProtocol;
    private @Nullable WorkerProcess worker;

    private SeededRunExecutor(Build build) {
        this.build = build;
        this.supportsProtocol = build.hasCurrentCode() || WorkerProcess.supportsProtocol(build.code());
    }

    public static SeededRunExecutor forBuild(Build build) {
        return new SeededRunExecutor(build);
    }

    /** Returns the results in the order of {@code requests}. */
    public List<SeededRunResult> runRequests(List<SeededRunRequest> requests) {
        if (worker == null) {
            // If supportsProtocol is false, the current build supplies nextRandom and trivialBound.
            Build host = supportsProtocol ? build : Build.getCurrentBuild();
            worker = new WorkerProcess(
                    host.code(), host.plugins(), Runtime.getRuntime().availableProcessors());
        }
        List<WorkerProtocol.Reply> replies = worker.executeRequests(
                requests.stream().map(SeededRunRequest::toWorkerRequest).toList());
        // A failed run may still hold a thread or memory.
        if (replies.stream()
                .anyMatch(reply -> reply.failure() != null && !reply.toResult().hasCause(RunResult.Cause.REFUSED))) {
            close();
        }
        return supportsProtocol
                ? replies.stream().map(SeededRunResult::of).toList()
                : new CommandLineSeededRunExecutor(build, requests, replies).runRequests();
    }

    @Override
    public void close() {
        if (worker != null) {
            worker.close();
            worker = null;
        }
    }
}
