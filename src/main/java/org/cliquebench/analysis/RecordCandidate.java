package org.cliquebench.analysis;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.math.BigDecimal;
import java.util.Optional;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.io.FileNames;
import org.cliquebench.results.TaskResults;

/**
 * A verified solution that is better than the best-known value.
 *
 * @param certificate the file, relative to the results directory, that {@code verify} accepts
 */
public record RecordCandidate(
        @JsonUnwrapped TaskKey task,
        BigDecimal value,
        BigDecimal bestKnown,
        String certificate,
        @JsonIgnore RunRecord run) {
    static Optional<RecordCandidate> of(TaskResults task) {
        return task.getBestRun()
                .filter(run -> task.exceedsBestKnown()
                        && task.getBestKnown().orElseThrow().isPublished()
                        && !run.unverified())
                .map(run -> of(task, run));
    }

    private static RecordCandidate of(TaskResults task, RunRecord run) {
        String file = "records/" + FileNames.sanitizeName(task.getKey().instance()) + "-"
                + run.id().replaceAll("\\W", "") + ".json";
        return new RecordCandidate(task.getKey(), task.getBestFoundValue(), task.getReferenceValue(), file, run);
    }
}
