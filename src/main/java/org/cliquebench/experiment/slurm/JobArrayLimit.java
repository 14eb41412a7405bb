package org.cliquebench.experiment.slurm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.cliquebench.base.InputException;

/** Queries the maximum number of tasks in a job array on a cluster. */
final class JobArrayLimit {
    static final int DEFAULT_MAX_TASKS = 1000;

    private static final Pattern LIMITS_ENFORCED = Pattern.compile("AccountingStorageEnforce\\s*=.*(limits|safe)");

    private JobArrayLimit() {}

    /**
     * Returns the maximum array size with which {@code arrayCount} job arrays and one report job fit into the queue of
     * {@code cluster}.
     */
    static int queryMaxTasks(SlurmClient slurm, SlurmCluster cluster, int arrayCount) {
        List<String> arguments = new ArrayList<>(cluster.toOptions());
        arguments.addAll(List.of("show", "config"));
        String configuration = slurm.hasCommand("scontrol") ? slurm.runCommand(Path.of(""), "scontrol", arguments) : "";
        // MaxArraySize is the maximum index plus 1, and task indices start at 1.
        int maxTasks =
                findMinMatch("MaxArraySize\\s*=\\s*(\\d{1,9})", configuration).orElse(DEFAULT_MAX_TASKS + 1) - 1;
        maxTasks = Math.min(
                maxTasks,
                findMinMatch("max_array_tasks=(\\d{1,9})", configuration).orElse(maxTasks));
        OptionalInt maxJobs = LIMITS_ENFORCED.matcher(configuration).find() ? queryMaxJobs(slurm) : OptionalInt.empty();
        return Math.max(1, maxJobs.isEmpty() ? maxTasks : Math.min(maxTasks, (maxJobs.getAsInt() - 1) / arrayCount));
    }

    /** Returns the minimum MaxSubmitJobs of the user's accounts, or empty if sacctmgr does not report it. */
    private static OptionalInt queryMaxJobs(SlurmClient slurm) {
        List<String> arguments = List.of(
                "--noheader",
                "--parsable2",
                "show",
                "associations",
                "user=" + System.getProperty("user.name"),
                "format=MaxSubmitJobs");
        try {
            return findMinMatch("(?m)^(\\d{1,9})$", slurm.runCommand(Path.of(""), "sacctmgr", arguments));
        } catch (InputException accessDenied) {
            return OptionalInt.empty();
        }
    }

    private static OptionalInt findMinMatch(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .min();
    }
}
