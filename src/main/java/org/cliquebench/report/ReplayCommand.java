package org.cliquebench.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cliquebench.experiment.plan.Limits;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.experiment.store.ExperimentSource;
import org.cliquebench.graph.io.reading.ReadOptions;
import org.cliquebench.process.ShellQuoting;
import org.cliquebench.results.FailedRun;
import org.cliquebench.results.ResultCell;
import org.cliquebench.results.SuccessfulRun;
import org.cliquebench.results.TaskResults;

/**
 * The POSIX shell commands that replay a cell's runs. A run's command is {@code command} followed by its suffix.
 *
 * @param runs each run's name and suffix
 */
record ReplayCommand(String instance, String label, String command, List<List<String>> runs) {
    /** Returns the experiment file of {@code results}, relative to the sweep's working directory, or a placeholder. */
    static String findExperimentPath(Path results) {
        return ExperimentSource.readSource(results)
                .map(source -> {
                    Path file = source.resolveFile(results);
                    Path workingDirectory = source.resolveWorkingDirectory(results);
                    return file.startsWith(workingDirectory)
                            ? Path.of(".").resolve(workingDirectory.relativize(file))
                            : file;
                })
                .map(Path::toString)
                .orElse("EXPERIMENT");
    }

    /**
     * Returns the commands that replay {@code cell}. An external solver is replayed from the file {@code experiment},
     * which alone defines it.
     */
    static ReplayCommand of(TaskResults task, ResultCell cell, String experiment) {
        if (cell.configuration().key().isExternal()) {
            String command = "cliquebench run " + ShellQuoting.quoteArgument(experiment);
            return of(
                    task,
                    cell,
                    command,
                    run -> formatReplayOption(run.id(), run.seed()),
                    run -> formatReplayOption(run.id(), run.seed()));
        }
        String source = task.getMetadata().source();
        List<String> arguments =
                new ArrayList<>(List.of("cliquebench", "solve", source.startsWith("-") ? "./" + source : source));
        arguments.addAll(List.of(
                "--problem",
                task.getProblem().toString(),
                "--weights",
                task.getKey().weights()));
        task.getMetadata()
                .readOptions()
                .forEach((name, value) -> arguments.addAll(List.of(ReadOptions.toFlagName(name), value)));
        if (task.getProblem().hasK()) {
            arguments.addAll(List.of("--k", String.valueOf(task.getKey().k())));
        }
        if (task.getMetadata().complement()) {
            arguments.add("--complement");
        }
        arguments.addAll(List.of("--solver", cell.configuration().getSolver()));
        cell.configuration()
                .key()
                .parameters()
                .forEach(
                        (name, value) -> arguments.addAll(List.of("--set", name + "=" + SolverKey.formatValue(value))));
        if (task.getBudget().renumber()) {
            arguments.add("--renumber");
        }
        if (task.getBudget().restart()) {
            arguments.add("--restart");
        }
        return of(
                task,
                cell,
                ShellQuoting.formatCommand(arguments),
                ReplayCommand::formatSuffix,
                run -> formatSuffix(run, task.getBudget()));
    }

    private static ReplayCommand of(
            TaskResults task,
            ResultCell cell,
            String command,
            Function<SuccessfulRun, String> runSuffix,
            Function<FailedRun, String> failureSuffix) {
        Stream<List<String>> successfulRuns = cell.runs().stream()
                .map(run -> List.of(run.repetition() + ": " + run.value().toPlainString(), runSuffix.apply(run)));
        Stream<List<String>> failedRuns =
                cell.failures().stream().map(run -> List.of(run.repetition() + ": failed", failureSuffix.apply(run)));
        return new ReplayCommand(
                task.getName(),
                cell.configuration().label(),
                command,
                Stream.concat(successfulRuns, failedRuns).toList());
    }

    private static String formatReplayOption(String id, long seed) {
        return "--replay " + ShellQuoting.quoteArgument(id) + "\n# The program's {seed} is "
                + SolverKey.toExternalSeed(seed) + ".";
    }

    /**
     * Formats the seed and step limit of {@code run}. A time limit is not reproducible, so the step count of the best
     * value replaces it, which excludes the interrupted step.
     */
    private static String formatSuffix(SuccessfulRun run) {
        long steps = run.stopReason().isClockBased() ? run.getStepsToBest() : run.steps();
        return "--seed " + run.seed() + " --max-steps " + Math.max(1, steps);
    }

    private static String formatSuffix(FailedRun run, Limits budget) {
        return "--seed " + run.seed()
                + (budget.maxSteps() == null ? "" : " --max-steps " + budget.maxSteps())
                + (budget.timeLimitSeconds() == null
                        ? ""
                        : " --time-limit " + budget.timeLimitSeconds().toPlainString() + "s")
                + (budget.cpuLimitSeconds() == null
                        ? ""
                        : " --cpu-limit " + budget.cpuLimitSeconds().toPlainString() + "s")
                + (run.target() == null ? "" : " --target " + run.target().toPlainString());
    }
}
