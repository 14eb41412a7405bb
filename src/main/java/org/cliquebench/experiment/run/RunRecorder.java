package org.cliquebench.experiment.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.PlannedTask;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.experiment.store.ExperimentManifest;
import org.cliquebench.experiment.store.RunEnvironment;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.experiment.store.TimingConditions;
import org.cliquebench.instance.GraphInstance;
import org.cliquebench.solver.SolverResult;

/** Creates the jobs for the runs of a plan, and converts their results to verified records. */
final class RunRecorder {
    private final Plan plan;
    private final BuildFingerprints builds;
    private final TimingConditions timing;
    private final List<SolverKey> keys;

    RunRecorder(Plan plan, BuildFingerprints builds, int workerCount) {
        this.plan = plan;
        this.builds = builds;
        this.timing = TimingConditions.of(RunEnvironment.getCurrentEnvironment(workerCount));
        this.keys = plan.configurations().stream()
                .map(Plan.PlannedConfiguration::getKey)
                .toList();
    }

    static RunSpec createSpec(Plan plan, int index) {
        PlannedTask task = plan.tasks().get(plan.getTaskIndex(index));
        return new RunSpec(
                plan.getAlgorithm(index),
                task.loadTask(),
                plan.limits().toBudget(task.known()),
                plan.deriveSeed(task.getName(), plan.getRepetition(index)),
                plan.limits().renumber());
    }

    /** Creates the job for run {@code index}, which passes a record to {@code onRecord}, even if the solver fails. */
    RunService.Job createJob(int index, Consumer<RunRecord> onRecord) {
        RunSpec spec = createSpec(plan, index);
        return new RunService.Job(spec, result -> {
            builds.requireUnchangedProgram(keys.get(plan.getConfigurationIndex(index)));
            onRecord.accept(createRecord(index, spec, result));
        });
    }

    String computeRunId(int index) {
        TaskKey task = plan.tasks().get(plan.getTaskIndex(index)).key();
        int repetition = plan.getRepetition(index);
        return RunRecord.computeId(
                task,
                keys.get(plan.getConfigurationIndex(index)),
                plan.deriveSeed(task.instance(), repetition),
                repetition);
    }

    /**
     * Returns the names in {@code instance} of the vertices of {@code outcome}. A rejected solution may have vertices
     * out of range, which keep their number.
     */
    private static List<Object> getVertexNames(GraphInstance instance, SolverResult outcome) {
        return outcome.solution().vertices().stream()
                .map(vertex -> vertex >= 1 && vertex <= instance.graph().vertexCount()
                        ? instance.names().getName(vertex)
                        : vertex)
                .toList();
    }

    /**
     * Verifies {@code result}. The record of a rejected solution has {@code vertices}, but no {@code value} that could
     * be averaged by mistake.
     */
    private RunRecord createRecord(int index, RunSpec spec, RunResult result) {
        PlannedTask planned = plan.tasks().get(plan.getTaskIndex(index));
        TaskKey task = planned.key();
        SolverKey solver = keys.get(plan.getConfigurationIndex(index));
        Optional<String> error = switch (result) {
            case RunResult.Success success ->
                spec.findViolation(success.outcome(), planned.known())
                        .or(() -> Optional.of(success.outcome())
                                .filter(spec::isLate)
                                .map(late -> RunRecord.formatLateAnswerError(
                                        late.findLastImprovement().seconds())));
            case RunResult.Failure failure -> Optional.of(failure.error());
        };
        Optional<SolverResult> verified = result.findOutcome().filter(_ -> error.isEmpty());
        boolean capped = spec.algorithm().usesDefaultTimeLimit(spec.budget());
        return new RunRecord(
                ExperimentManifest.FORMAT_VERSION,
                computeRunId(index),
                verified.isPresent() ? RunRecord.OK : RunRecord.FAILED,
                task.instance(),
                task.problem(),
                task.k(),
                task.weights(),
                planned.formulation().complement(),
                solver.solver(),
                solver.parameters(),
                plan.getRepetition(index),
                spec.seed(),
                planned.fingerprint(),
                capped ? plan.limits().withDefaultTimeLimit() : plan.limits(),
                spec.budget().target(),
                verified.map(outcome -> outcome.solution().value()).orElse(null),
                verified.flatMap(SolverResult::bound).orElse(null),
                result.findOutcome()
                        .map(outcome -> getVertexNames(spec.task().instance(), outcome))
                        .orElse(List.of()),
                verified.filter(outcome -> !outcome.hasVertices()).isPresent(),
                verified.map(SolverResult::steps).orElse(null),
                result.seconds(),
                verified.map(outcome -> outcome.findLastImprovement().step()).orElse(null),
                verified.map(outcome -> outcome.findLastImprovement().seconds()).orElse(null),
                verified.map(SolverResult::stopReason).orElse(null),
                verified.map(SolverResult::trace).orElse(List.of()),
                verified.map(SolverResult::generations)
                        .filter(generations -> !generations.isEmpty())
                        .orElse(null),
                error.orElse(null),
                capped,
                builds.getFingerprint(solver),
                timing,
                result.cpuSeconds());
    }
}
