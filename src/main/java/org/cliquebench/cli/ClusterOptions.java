package org.cliquebench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.ExperimentFile;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.RunCostEstimator;
import org.cliquebench.experiment.plan.Shard;
import org.cliquebench.experiment.run.Sweep;
import org.cliquebench.experiment.slurm.SlurmSettings;
import org.cliquebench.experiment.slurm.SlurmSubmission;
import org.cliquebench.process.ShellQuoting;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.MessageFormatter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that distribute a sweep over several machines. */
final class ClusterOptions {
    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Run only shard I of N, into a separate file, with no report.")
    private @Nullable String shard;

    @Option(names = "--slurm", description = "Submit the missing runs as a job array, and a job that reports.")
    private boolean slurm;

    @Option(
            names = "--slurm-set",
            paramLabel = "KEY=VALUE",
            description =
                    "Set partition, account, time, memory, concurrency or tasks, overriding the experiment's slurm section.")
    private Map<String, String> overrides = new LinkedHashMap<>();

    @Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            description = "Pass an option on to sbatch, as in --sbatch=--exclusive.")
    private List<String> sbatchOptions = new ArrayList<>();

    @Option(
            names = "--dry-run",
            description =
                    "Check everything, and show the missing runs, their core-hours and any Slurm script. Writes nothing.")
    private boolean dryRun;

    Optional<Shard> getShard() {
        if (slurm && shard != null) {
            throw new InputException("--slurm makes the shards itself; leave out --shard");
        }
        return Optional.ofNullable(shard).map(Shard::parse);
    }

    boolean isSlurm() {
        return slurm;
    }

    boolean isDryRun() {
        return dryRun;
    }

    SlurmSettings createSlurmSettings(Optional<ExperimentFile> experiment) {
        return SlurmSettings.of(experiment, overrides, sbatchOptions);
    }

    /**
     * Returns the original arguments without --slurm and --dry-run. A task has one worker unless --workers is given.
     */
    static List<String> buildTaskArguments(Subcommand command) {
        List<String> arguments = new ArrayList<>(command.getParseResult().originalArgs());
        arguments.removeIf(argument -> argument.matches("--(slurm|dry-run)(=true)?"));
        if (!command.getParseResult().hasMatchedOption("--workers")) {
            arguments.addAll(List.of("--workers", "1"));
        }
        return arguments;
    }

    /** Submits the jobs, or with --dry-run prints their script. Returns the exit code. */
    int submitJobs(
            Subcommand command,
            List<SlurmSubmission.WorkItem> workloads,
            Path results,
            SlurmSettings settings,
            Sweep.Options options,
            List<String> reportArguments) {
        int workers = command.getParseResult().hasMatchedOption("--workers") ? options.workers() : 1;
        for (SlurmSubmission.WorkItem workload : workloads) {
            if (dryRun) {
                warnOfUnvalidatedSolvers(workload, command);
            } else if (!workload.dependsOnOthers()) {
                Sweep.checkBuilds(
                        workload.plan(),
                        workload.directory(),
                        options,
                        new SweepProgress(workload.plan().name(), command));
            }
        }
        SlurmSubmission submission = new SlurmSubmission(
                workloads,
                results,
                settings,
                new SlurmSubmission.JobCommands(
                        buildTaskArguments(command), reportArguments, workers, options.retryFailed()),
                command);
        command.getOut().println(dryRun ? submission.formatPreview() : submission.submitJobs());
        if (!dryRun) {
            command.getErr()
                    .println("Follow it with: cliquebench status " + ShellQuoting.quoteArgument(results.toString()));
        }
        return Main.EXIT_SUCCESS;
    }

    /** Formats the output of a dry run without --slurm. */
    String describeDryRun(SlurmSubmission.WorkItem workload, Sweep.Options options, Diagnostics diagnostics) {
        Plan plan = workload.plan();
        warnOfUnvalidatedSolvers(workload, diagnostics);
        int[] allMissing = workload.findMissingRuns(options.retryFailed(), diagnostics);
        int[] missing = getShard()
                .map(selectedShard -> selectedShard.filterRuns(plan, allMissing))
                .orElse(allMissing);
        return plan.name() + ": " + MessageFormatter.formatCount(plan.tasks().size(), "instance") + " x "
                + MessageFormatter.formatCount(plan.configurations().size(), "configuration") + " x "
                + MessageFormatter.formatCount(plan.runs(), "repetition")
                + " = " + MessageFormatter.formatCount(plan.getRunCount(), "run") + ", " + missing.length + " to do"
                + (shard == null ? "" : " in this shard")
                + "\n" + RunCostEstimator.formatCoreHours(RunCostEstimator.sumMaxCoreSeconds(plan, missing)) + ".";
    }

    /**
     * Warns of solvers in {@code workload} whose stored runs are from another build. A dry run replays no runs, so it
     * cannot detect a behaviour change.
     */
    private static void warnOfUnvalidatedSolvers(SlurmSubmission.WorkItem workload, Diagnostics diagnostics) {
        if (!workload.dependsOnOthers()) {
            Sweep.listUnvalidatedSolvers(workload.plan(), workload.directory())
                    .forEach(
                            solver -> diagnostics.warn(
                                    "the stored runs of " + solver
                                            + " are from another build. They are counted here, but will not be if replays show that it has changed"));
        }
    }

    /** Prints a shard's {@code failedRunCount} and {@code nextStep} instead of a report, and returns the exit code. */
    static int finishShard(Subcommand command, long failedRunCount, String nextStep) {
        command.getErr()
                .println("This shard is done"
                        + (failedRunCount > 0
                                ? ", with " + MessageFormatter.formatCount(failedRunCount, "failed run")
                                : "")
                        + ". When all are, " + nextStep + ".");
        return failedRunCount > 0 ? Main.EXIT_CHECK_FAILED : Main.EXIT_SUCCESS;
    }
}
