package org.cliquebench.experiment.slurm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;

/** A Slurm client with three clusters, of which "home" is local. Submitted jobs stay pending. */
final class FakeSlurmClient implements SlurmClient {
    private static final List<String> CLUSTERS = List.of("home", "east", "west");

    record Task(String cluster, int job, String index, String comment) {}

    final Map<String, String> variables = new HashMap<>();
    final Map<String, Integer> maxArraySize = new HashMap<>();
    final Set<String> unreachableClusters = new HashSet<>();
    final List<Task> tasks = new ArrayList<>();
    private int lastJob;

    @Override
    public Map<String, String> getEnvironment() {
        return variables;
    }

    @Override
    public boolean hasCommand(String program) {
        return true;
    }

    @Override
    public String runCommand(Path directory, String program, List<String> arguments) {
        Optional<String> option = findOptionValue(arguments, "--clusters?");
        List<String> clusters = option.map(names -> names.equals("all") ? CLUSTERS : List.of(names.split(",", -1)))
                .orElse(List.of("home"));
        if (clusters.stream().anyMatch(unreachableClusters::contains)) {
            throw new InputException(program + " failed: Unable to contact slurm controller");
        }
        return switch (program) {
            // If several clusters are requested, jobs are assigned round-robin.
            case "sbatch" -> submitJob(clusters.get(lastJob % clusters.size()), option.isPresent(), arguments);
            case "squeue" -> formatQueue(clusters, option.isPresent() && !arguments.contains("--noheader"));
            case "scontrol" -> {
                assertThat(clusters).as("scontrol takes one cluster").hasSize(1);
                yield "MaxArraySize = " + maxArraySize.getOrDefault(clusters.get(0), 1001);
            }
            default -> throw new AssertionError(program);
        };
    }

    private String submitJob(String cluster, boolean named, List<String> arguments) {
        findOptionValue(arguments, "--dependency").stream()
                .flatMap(jobs -> Stream.of(jobs.split(":", -1)).skip(1))
                .forEach(job -> assertThat(tasks)
                        .as("a job waits only for those of its cluster")
                        .anyMatch(task -> task.cluster.equals(cluster) && task.job == Integer.parseInt(job)));
        lastJob++;
        findOptionValue(arguments, "--array")
                .map(FakeSlurmClient::parseIndices)
                .orElse(Stream.of("N/A"))
                .forEach(index -> tasks.add(new Task(
                        cluster,
                        lastJob,
                        index,
                        findOptionValue(arguments, "--comment").orElse("(null)"))));
        return lastJob + (named ? ";" + cluster : "");
    }

    private String formatQueue(List<String> clusters, boolean named) {
        StringBuilder text = new StringBuilder();
        for (String cluster : clusters) {
            text.append(named ? "CLUSTER: " + cluster + "\n" : "").append("ARRAY_JOB_ID|ARRAY_TASK_ID|COMMENT|STATE\n");
            tasks.stream()
                    .filter(task -> task.cluster.equals(cluster))
                    .forEach(task -> text.append(task.job + "|" + task.index + "|" + task.comment + "|PENDING\n"));
        }
        return text.toString();
    }

    private static Stream<String> parseIndices(String ranges) {
        return Stream.of(ranges.split(",", -1))
                .map(range -> range.split("-", -1))
                .flatMap(ends -> IntStream.rangeClosed(
                                Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]))
                        .mapToObj(String::valueOf));
    }

    private static Optional<String> findOptionValue(List<String> arguments, String name) {
        return arguments.stream()
                .filter(argument -> argument.matches(name + "=.*"))
                .reduce((earlier, later) -> later)
                .map(argument -> argument.substring(argument.indexOf('=') + 1));
    }
}
