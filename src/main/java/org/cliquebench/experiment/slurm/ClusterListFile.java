package org.cliquebench.experiment.slurm;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cliquebench.io.InputFile;
import org.cliquebench.io.OutputFile;

/**
 * A file that lists the clusters to which a directory's jobs were submitted, since squeue needs the cluster to find a
 * job.
 */
final class ClusterListFile {
    private static final String LOCAL_LINE = "(local)";

    private final Path directory;

    ClusterListFile(Path directory) {
        this.directory = directory;
    }

    Path getFile() {
        return directory.resolve("clusters.txt");
    }

    List<SlurmCluster> readClusters() {
        return Files.exists(getFile())
                ? InputFile.readText(getFile())
                        .lines()
                        .map(String::strip)
                        .filter(line -> !line.isEmpty())
                        .map(line -> line.equals(LOCAL_LINE) ? SlurmCluster.LOCAL : new SlurmCluster(line))
                        .toList()
                : List.of();
    }

    void addCluster(SlurmCluster added) {
        OutputFile.writeFile(
                getFile(),
                Stream.concat(readClusters().stream(), Stream.of(added))
                        .distinct()
                        .map(cluster -> (cluster.equals(SlurmCluster.LOCAL) ? LOCAL_LINE : cluster.name()) + "\n")
                        .collect(joining()));
    }
}
