package org.cliquebench.experiment.slurm;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The target cluster of a Slurm command.
 *
 * @param name the value of --clusters, which may be a list or "all"; empty for the local cluster
 */
record SlurmCluster(String name) {
    /** The cluster that Slurm commands use without --clusters. */
    static final SlurmCluster LOCAL = new SlurmCluster("");

    /**
     * Returns the cluster that sbatch selects from {@code options} and {@code environment}. It also accepts --cluster.
     */
    static SlurmCluster fromOptions(List<String> options, Map<String, String> environment) {
        return options.stream()
                .filter(option -> option.matches("--clusters?=.*"))
                .reduce((earlier, later) -> later)
                .map(option -> option.substring(option.indexOf('=') + 1))
                .or(() -> Optional.ofNullable(environment.get("SLURM_CLUSTERS")))
                .or(() -> Optional.ofNullable(environment.get("SBATCH_CLUSTERS")))
                .map(SlurmCluster::new)
                .orElse(LOCAL);
    }

    List<String> toOptions() {
        return equals(LOCAL) ? List.of() : List.of("--clusters=" + name);
    }

    String formatName() {
        return equals(LOCAL) ? "the local cluster" : "cluster " + name;
    }
}
