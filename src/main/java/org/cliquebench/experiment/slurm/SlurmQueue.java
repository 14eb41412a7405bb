package org.cliquebench.experiment.slurm;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.Shard;
import org.cliquebench.io.FileNames;
import org.cliquebench.io.OutputFile;
import org.cliquebench.util.Fingerprint;

/**
 * The Slurm jobs of one results directory. They are queried by job name, on each cluster to which any was submitted.
 */
public final class SlurmQueue {
    static final String DIRECTORY_NAME = "slurm";

    private static final Duration COMPLETION_TIMEOUT = Duration.ofMinutes(2);
    private static final Duration POLL_INTERVAL = Duration.ofMillis(500);
    private static final Pattern ENTRY_LINE = Pattern.compile("(\\d+)\\|([^|]*)\\|([^|]*)\\|(\\w+)\\s*");
    private static final Pattern CLUSTER_HEADER = Pattern.compile("CLUSTER: (\\S+)\\s*");
    private static final Pattern JOB_ID_LINE = Pattern.compile("(?m)^(\\d+)(?:;(\\S*))?$");

    private static final Set<String> TERMINAL_STATES = Set.of(
            "BOOT_FAIL",
            "CANCELLED",
            "COMPLETED",
            "DEADLINE",
            "FAILED",
            "NODE_FAIL",
            "OUT_OF_MEMORY",
            "PREEMPTED",
            "REVOKED",
            "TIMEOUT");

    final String jobName;
    final Path directory;
    private final SlurmClient slurm;
    private final ClusterListFile usedClusters;

    /**
     * A pending or running job, or one task of a job array.
     *
     * @param shard the task's shard, or empty for the report job
     */
    public record QueueEntry(String job, Optional<Shard> shard, String state) {}

    /** A job id, which is unique only within its cluster. */
    record Job(String id, SlurmCluster cluster) {}

    public SlurmQueue(Path results) {
        this(results, new ProcessSlurmClient());
    }

    SlurmQueue(Path results, SlurmClient slurm) {
        Path absolute = results.toAbsolutePath().normalize();
        directory = absolute.resolve(DIRECTORY_NAME);
        jobName = FileNames.sanitizeName(String.valueOf(absolute.getFileName())) + "-"
                + new Fingerprint().add(absolute.toString()).toHex().substring(0, 8);
        this.slurm = slurm;
        usedClusters = new ClusterListFile(directory);
    }

    /** Returns whether a job was ever submitted for this directory. */
    public boolean hasSubmissions() {
        return Files.isDirectory(directory);
    }

    public List<QueueEntry> listEntries() {
        return QueueSnapshot.mergeEntries(addUsedClusters(Map.of()));
    }

    /**
     * Lists the queue for a submission with the sbatch {@code options}. It waits until no task is COMPLETING, since a
     * cancelled task holds its shard's lock until it exits.
     */
    QueueSnapshot waitForStableSnapshot(List<String> options) {
        SlurmCluster requested = SlurmCluster.fromOptions(options, slurm.getEnvironment());
        long deadline = System.nanoTime() + COMPLETION_TIMEOUT.toNanos();
        while (true) {
            Map<SlurmCluster, List<QueueEntry>> requestedEntries = queryCluster(requested);
            QueueSnapshot snapshot = new QueueSnapshot(
                    jobName, requested, List.copyOf(requestedEntries.keySet()), addUsedClusters(requestedEntries));
            if (snapshot.listEntries().stream().noneMatch(entry -> entry.state().equals("COMPLETING"))
                    || System.nanoTime() - deadline >= 0) {
                return snapshot;
            }
            LockSupport.parkNanos(POLL_INTERVAL.toNanos());
        }
    }

    /** Returns the maximum array size that all {@code clusters} accept. */
    int queryMaxTasks(List<SlurmCluster> clusters, int arrayCount) {
        return clusters.stream()
                .mapToInt(cluster -> JobArrayLimit.queryMaxTasks(slurm, cluster, arrayCount))
                .min()
                .orElse(JobArrayLimit.DEFAULT_MAX_TASKS);
    }

    /**
     * Submits {@code script} to {@code cluster} as a job that starts when the jobs in {@code dependencies} have
     * terminated, with any exit status.
     */
    Job submitJob(String scriptName, BatchScript script, SlurmCluster cluster, Collection<String> dependencies) {
        OutputFile.writeFile(directory.resolve(scriptName), script.formatScript());
        List<String> arguments = new ArrayList<>(List.of("--parsable"));
        // SBATCH_* variables override #SBATCH lines, but not arguments. The last --clusters option takes precedence.
        arguments.addAll(script.options());
        arguments.addAll(cluster.toOptions());
        if (!dependencies.isEmpty()) {
            arguments.add("--dependency=afterany:" + String.join(":", dependencies));
        }
        arguments.add(directory.resolve(scriptName).toString());
        String output;
        try {
            output = slurm.runCommand(directory, "sbatch", arguments);
        } catch (InputException e) {
            throw String.valueOf(e.getMessage()).matches("(?s).*(MaxSubmit|job submit limit).*")
                    ? new InputException(
                            e.getMessage()
                                    + "\nSlurm counts each task as a job. Ask for fewer with --slurm-set tasks=N",
                            e)
                    : e;
        }
        Matcher id = JOB_ID_LINE.matcher(output);
        if (!id.find()) {
            throw new InputException("sbatch gave no job id: " + output);
        }
        Job job = new Job(id.group(1), id.group(2) == null ? cluster : new SlurmCluster(id.group(2)));
        usedClusters.addCluster(job.cluster());
        return job;
    }

    /**
     * Returns {@code knownEntries} plus the entries of {@code usedClusters}. Queries each cluster separately, since
     * squeue succeeds even if it reaches only some clusters of a list.
     */
    private Map<SlurmCluster, List<QueueEntry>> addUsedClusters(Map<SlurmCluster, List<QueueEntry>> knownEntries) {
        Map<SlurmCluster, List<QueueEntry>> allEntries = new LinkedHashMap<>(knownEntries);
        for (SlurmCluster cluster : usedClusters.readClusters()) {
            try {
                allEntries.putAll(allEntries.containsKey(cluster) ? Map.of() : queryCluster(cluster));
            } catch (InputException e) {
                throw new InputException(
                        e.getMessage() + "\nJobs of this directory were sent to " + cluster.formatName()
                                + ". If none is left there, remove its line from " + usedClusters.getFile(),
                        e);
            }
        }
        return allEntries;
    }

    /**
     * Runs squeue for {@code cluster} without --noheader, which would also suppress the cluster names in squeue's
     * output.
     */
    private Map<SlurmCluster, List<QueueEntry>> queryCluster(SlurmCluster cluster) {
        List<String> arguments = new ArrayList<>(cluster.toOptions());
        arguments.addAll(List.of("--array", "--all", "--states=all", "--name=" + jobName, "--format=%F|%K|%k|%T"));
        Map<SlurmCluster, List<QueueEntry>> entriesByCluster = new LinkedHashMap<>();
        List<QueueEntry> entries = new ArrayList<>();
        for (String line :
                slurm.runCommand(Path.of(""), "squeue", arguments).lines().toList()) {
            Matcher header = CLUSTER_HEADER.matcher(line);
            Matcher entry = ENTRY_LINE.matcher(line);
            if (header.matches()) {
                entries = new ArrayList<>();
                entriesByCluster.put(new SlurmCluster(header.group(1)), entries);
            } else if (entry.matches() && !TERMINAL_STATES.contains(entry.group(4))) {
                entries.add(new QueueEntry(
                        entry.group(1),
                        Optional.of(entry.group(2) + "/" + entry.group(3))
                                .filter(text -> text.matches("\\d+/\\d+"))
                                .map(Shard::parse),
                        entry.group(4)));
            }
        }
        return entriesByCluster.isEmpty() ? Map.of(cluster, entries) : entriesByCluster;
    }
}
