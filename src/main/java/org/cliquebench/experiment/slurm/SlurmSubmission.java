package org.cliquebench.experiment.slurm;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.RunCostEstimator;
import org.cliquebench.experiment.plan.Shard;
import org.cliquebench.experiment.run.Sweep;
import org.cliquebench.experiment.run.WorkerProcessPool;
import org.cliquebench.io.OutputFile;
import org.cliquebench.process.ShellQuoting;
import org.cliquebench.process.ToolRunner;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.Fingerprint;
import org.cliquebench.util.MessageFormatter;
import org.cliquebench.util.NumberFormatter;
import org.cliquebench.util.Numbers;

/**
 * The Slurm jobs that complete a list of plans. Array task I runs {@code --shard I/N}, which executes only missing
 * runs, so a task can safely be requeued, cancelled or resubmitted.
 */
public final class SlurmSubmission {
    private static final double TARGET_TASK_SECONDS = 600;
    private static final int RUNS_PER_UNTIMED_TASK = 50;

    /** The fraction of a task's time limit that remains after JVM startup and graph loading. */
    private static final double USABLE_TIME_FRACTION = 0.8;

    /**
     * A plan and its results directory.
     *
     * @param dependsOnOthers whether {@code plan} must wait for all work items whose {@code dependsOnOthers} is false
     */
    public record WorkItem(Plan plan, Path directory, boolean dependsOnOthers) {
        /** Returns the plan indices of the missing runs. */
        public int[] findMissingRuns(boolean retryFailed, Diagnostics diagnostics) {
            return dependsOnOthers
                    ? listAllRuns(this)
                    : Sweep.findMissingRuns(plan, directory, retryFailed, diagnostics);
        }
    }

    /** The cliquebench arguments of an array task, without --shard, and of the final report job. */
    public record JobCommands(List<String> task, List<String> report, int workers, boolean retryFailed) {}

    private final List<WorkItem> workItems;
    private final List<int[]> missing;
    private final SlurmSettings settings;
    private final JobCommands commands;
    private final List<String> javaOptions;
    private final SlurmQueue queue;
    private final Diagnostics diagnostics;

    public SlurmSubmission(
            List<WorkItem> workItems,
            Path results,
            SlurmSettings settings,
            JobCommands commands,
            Diagnostics diagnostics) {
        this(workItems, new SlurmQueue(results), settings, commands, diagnostics);
    }

    SlurmSubmission(
            List<WorkItem> workItems,
            SlurmQueue queue,
            SlurmSettings settings,
            JobCommands commands,
            Diagnostics diagnostics) {
        this.workItems = workItems;
        this.settings = settings;
        this.commands = commands;
        this.diagnostics = diagnostics;
        int jvmCount = workItems.stream().anyMatch(work -> WorkerProcessPool.requiresWorkerProcesses(work.plan()))
                ? 1 + commands.workers()
                : 1;
        this.javaOptions = TaskHeapSizer.createJvmOptions(
                ToolRunner.getJvmOptions(), settings.findMemoryMebibytes(), jvmCount, diagnostics);
        this.queue = queue;
        this.missing = workItems.stream()
                .map(work -> work.findMissingRuns(commands.retryFailed(), diagnostics))
                .toList();
    }

    private int countMissingRuns() {
        return missing.stream().mapToInt(runs -> runs.length).sum();
    }

    /** Formats the script and its maximum cost, without calling Slurm or writing files. */
    public String formatPreview() {
        int count = computeTaskCount(JobArrayLimit.DEFAULT_MAX_TASKS);
        BitSet shards = findUnfinishedShards(count);
        double runBoundSeconds = IntStream.range(0, workItems.size())
                .mapToDouble(
                        i -> RunCostEstimator.sumMaxCoreSeconds(workItems.get(i).plan(), missing.get(i)))
                .sum();
        double slurmBoundSeconds = settings.findTimeLimit()
                .map(time -> (double) time.toSeconds() * shards.cardinality() * countCoresPerTask() * countPasses())
                .orElse(Double.POSITIVE_INFINITY);
        return (shards.isEmpty()
                        ? ""
                        : createArrayScript(shards, count, System.getProperty("java.class.path"))
                                        .formatScript() + "\n")
                + "# " + MessageFormatter.formatCount(countMissingRuns(), "run") + " to do in "
                + MessageFormatter.formatCount(shards.cardinality(), "task") + ". "
                + RunCostEstimator.formatCoreHours(Math.min(runBoundSeconds, slurmBoundSeconds)) + ".";
    }

    /** Submits the jobs, and returns a status message. */
    public String submitJobs() {
        QueueSnapshot snapshot = queue.waitForStableSnapshot(settings.toSbatchOptions());
        List<SlurmQueue.QueueEntry> active = snapshot.listEntries();
        int count = computeTaskCount(queue.queryMaxTasks(snapshot.listCandidateClusters(), countPasses()));
        BitSet shards = findUnfinishedShards(count);
        for (Shard shard :
                active.stream().flatMap(entry -> entry.shard().stream()).toList()) {
            if (shard.count() != count) {
                throw new InputException(
                        "the queue still has tasks of another plan for this directory; " + snapshot.formatCancelHint());
            }
            shards.clear(shard.index());
        }
        workItems.stream()
                .filter(work -> !work.dependsOnOthers())
                .forEach(work -> Sweep.writeManifest(work.plan(), work.directory()));
        if (shards.isEmpty() && active.stream().anyMatch(entry -> entry.shard().isEmpty())) {
            return "Nothing was submitted: all that is missing is in the queue already.";
        }
        SlurmCluster cluster = snapshot.selectCluster();
        Set<String> dependencies = new LinkedHashSet<>(snapshot.listJobIds(cluster));
        String classPath = snapshotClassPath();
        List<String> arrays = new ArrayList<>();
        for (int pass = 0; pass < countPasses() && !shards.isEmpty(); pass++) {
            SlurmQueue.Job array = queue.submitJob(
                    "array.sh",
                    createArrayScript(pass == 0 ? shards : Shard.createAllShardIndexes(count), count, classPath),
                    cluster,
                    pass == 0 ? List.of() : dependencies);
            // Slurm selects a cluster for each job, but dependencies cannot cross clusters, so later jobs reuse this
            // one.
            cluster = array.cluster();
            arrays.add(array.id());
            dependencies.add(array.id());
        }
        String submittedText = arrays.isEmpty()
                ? ""
                : MessageFormatter.formatCount(shards.cardinality(), "task") + " as job "
                        + String.join(" and then ", arrays) + ", and ";
        try {
            List<String> options = List.of("--output=report-%j.log");
            SlurmQueue.Job report = queue.submitJob(
                    "report.sh", createScript(options, classPath, commands.report(), ""), cluster, dependencies);
            return "Submitted " + submittedText + "the report as job " + report.id()
                    + (report.cluster().equals(SlurmCluster.LOCAL)
                            ? ""
                            : ", on " + report.cluster().formatName()) + ".";
        } catch (InputException e) {
            throw e.at("Slurm took " + submittedText + "refused the report");
        }
    }

    private int countPasses() {
        return workItems.stream().anyMatch(WorkItem::dependsOnOthers) ? 2 : 1;
    }

    /**
     * Computes the array size, at most {@code maxTasks}, from all runs, not only the missing ones, so that a
     * resubmission has the same shards.
     */
    private int computeTaskCount(int maxTasks) {
        long runs =
                workItems.stream().mapToLong(work -> work.plan().getRunCount()).sum();
        double seconds = workItems.stream()
                        .mapToDouble(work -> RunCostEstimator.sumMaxCoreSeconds(work.plan(), listAllRuns(work)))
                        .sum()
                / countCoresPerTask();
        double availableSeconds = settings.findTimeLimit()
                .map(time -> USABLE_TIME_FRACTION * (double) time.toSeconds())
                .orElse(Double.POSITIVE_INFINITY);
        double maxRunSeconds = workItems.stream()
                .flatMapToDouble(work ->
                        streamFirstRuns(work).mapToDouble(run -> RunCostEstimator.getMaxSeconds(work.plan(), run)))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        if (maxRunSeconds * USABLE_TIME_FRACTION >= availableSeconds) {
            throw new InputException("a run may take " + Numbers.formatPlainDecimal(maxRunSeconds)
                    + " s, which does not fit into Slurm's time");
        }
        double preferredCount = Double.isFinite(seconds)
                ? seconds / Math.max(maxRunSeconds, Math.min(TARGET_TASK_SECONDS, availableSeconds - maxRunSeconds))
                : (double) runs / RUNS_PER_UNTIMED_TASK;
        long maxCount = Math.min(runs, maxTasks);
        int count = (int) Math.max(1, Math.min(maxCount, settings.tasks().orElse((int)
                Math.min(JobArrayLimit.DEFAULT_MAX_TASKS, Math.ceil(preferredCount)))));
        if (Double.isFinite(seconds) && seconds / count * USABLE_TIME_FRACTION > availableSeconds) {
            diagnostics.warn("a task may take " + NumberFormatter.formatSignificantDigits(seconds / count / 60)
                    + " minutes, which is over Slurm's time; submit again for what is then left");
        }
        return count;
    }

    private BitSet findUnfinishedShards(int count) {
        BitSet shards = new BitSet();
        for (int i = 0; i < workItems.size(); i++) {
            int[] shardByRun = Shard.assignRuns(workItems.get(i).plan(), count);
            Arrays.stream(missing.get(i)).forEach(run -> shards.set(shardByRun[run]));
        }
        return shards;
    }

    private int countCoresPerTask() {
        return commands.workers()
                * workItems.stream()
                        .flatMapToInt(work ->
                                streamFirstRuns(work).map(run -> RunCostEstimator.getThreadCount(work.plan(), run)))
                        .max()
                        .orElse(1);
    }

    private BatchScript createArrayScript(BitSet shards, int count, String classPath) {
        List<String> options = List.of(
                "--array=" + NumberFormatter.formatRanges(shards)
                        + settings.concurrency().map(limit -> "%" + limit).orElse(""),
                "--comment=" + count,
                "--cpus-per-task=" + countCoresPerTask(),
                "--output=task-%A-%a.log");
        return createScript(options, classPath, commands.task(), " --shard \"$SLURM_ARRAY_TASK_ID/" + count + "\"");
    }

    private BatchScript createScript(List<String> jobOptions, String classPath, List<String> arguments, String suffix) {
        List<String> command = new ArrayList<>(List.of(ToolRunner.getJavaExecutable()));
        command.addAll(javaOptions);
        command.addAll(List.of("-cp", classPath, ToolRunner.MAIN_CLASS));
        command.addAll(arguments);
        return new BatchScript(
                Stream.of(
                                List.of("--job-name=" + queue.jobName, "--requeue", "--open-mode=append"),
                                jobOptions,
                                settings.toSbatchOptions())
                        .flatMap(List::stream)
                        .toList(),
                ShellQuoting.formatCommand(command) + suffix);
    }

    /**
     * Copies the jar and returns the copy's path, so that a rebuild while tasks are pending cannot mix two versions in
     * one sweep.
     */
    private String snapshotClassPath() {
        String classPath = System.getProperty("java.class.path");
        if (classPath.contains(File.pathSeparator) || !Files.isRegularFile(Path.of(classPath))) {
            return classPath;
        }
        Path copy = queue.directory.resolve(
                "cliquebench-" + Fingerprint.computeSha256(Path.of(classPath)).substring(0, 12) + ".jar");
        if (!Files.exists(copy)) {
            OutputFile.writeFile(copy, out -> Files.copy(Path.of(classPath), out));
        }
        return copy.toString();
    }

    private static int[] listAllRuns(WorkItem work) {
        return IntStream.range(0, work.plan().getRunCount()).toArray();
    }

    /** Returns the index of the first run of each configuration in {@code work}. */
    private static IntStream streamFirstRuns(WorkItem work) {
        return IntStream.range(0, work.plan().configurations().size())
                .map(configurationIndex -> configurationIndex * work.plan().runs());
    }
}
