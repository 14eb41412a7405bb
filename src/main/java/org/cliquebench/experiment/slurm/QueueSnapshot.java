package org.cliquebench.experiment.slurm;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.slurm.SlurmQueue.QueueEntry;
import org.cliquebench.process.ShellQuoting;

/**
 * A results directory's queued jobs by cluster, and the clusters that may accept more. Job dependencies cannot cross
 * clusters, so all jobs that are queued together must be on one.
 *
 * @param expandedClusters the individual clusters to which {@code requested} expands
 */
record QueueSnapshot(
        String jobName,
        SlurmCluster requested,
        List<SlurmCluster> expandedClusters,
        Map<SlurmCluster, List<QueueEntry>> byCluster) {
    /**
     * Merges the entries of {@code byCluster} without duplicates, since the local cluster may also be listed under its
     * name.
     */
    static List<QueueEntry> mergeEntries(Map<SlurmCluster, List<QueueEntry>> byCluster) {
        Map<List<Object>, QueueEntry> byTask = new LinkedHashMap<>();
        byCluster.values().stream()
                .flatMap(List::stream)
                .forEach(entry -> byTask.putIfAbsent(List.of(entry.job(), entry.shard()), entry));
        return List.copyOf(byTask.values());
    }

    List<QueueEntry> listEntries() {
        return mergeEntries(byCluster);
    }

    List<String> listJobIds(SlurmCluster cluster) {
        return byCluster.getOrDefault(cluster, List.of()).stream()
                .map(QueueEntry::job)
                .distinct()
                .toList();
    }

    /**
     * Returns the clusters whose limits determine the array size. The result must not change while the array is queued.
     */
    List<SlurmCluster> listCandidateClusters() {
        return listEntries().isEmpty() || streamBusyClusters().anyMatch(expandedClusters::contains)
                ? expandedClusters
                : streamBusyClusters().toList();
    }

    /** Returns the cluster that already has the directory's jobs, or else {@code requested}. */
    SlurmCluster selectCluster() {
        if (listEntries().isEmpty()) {
            return requested;
        }
        return streamBusyClusters()
                .filter(cluster -> requested.equals(SlurmCluster.LOCAL) || expandedClusters.contains(cluster))
                .findFirst()
                .orElseThrow(() -> new InputException("this directory still has jobs on "
                        + streamBusyClusters().map(SlurmCluster::formatName).collect(joining(" and "))
                        + ", so none can go to " + requested.formatName() + "; " + formatCancelHint()));
    }

    /** Formats the scancel commands that empty the queue. */
    String formatCancelHint() {
        return "wait, or run "
                + streamBusyClusters()
                        .map(cluster -> Stream.of(List.of("scancel"), cluster.toOptions(), List.of("--name", jobName))
                                .flatMap(List::stream)
                                .toList())
                        .map(command -> "'" + ShellQuoting.formatCommand(command) + "'")
                        .collect(joining(" and "));
    }

    private Stream<SlurmCluster> streamBusyClusters() {
        return byCluster.keySet().stream()
                .filter(cluster -> !listJobIds(cluster).isEmpty());
    }
}
