package org.cliquebench.results;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cliquebench.experiment.plan.Limits;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.instance.catalog.KnownValue;

/**
 * The metadata of an instance and its problem.
 *
 * @param name the instance, with its problem and weights where the report has several
 * @param source the path or name that loads the graph
 * @param readOptions the options for reading the graph file, keyed by their names in an experiment file
 * @param vertexCount 0 if experiment.json is missing
 * @param weighted whether any value differs from its number of vertices
 * @param identities the instance name and fingerprints. Tasks with a common element have the same graph
 */
public record TaskMetadata(
        String name,
        TaskKey key,
        boolean complement,
        String source,
        Map<String, String> readOptions,
        int vertexCount,
        long edgeCount,
        Limits budget,
        Optional<KnownValue> bestKnown,
        boolean weighted,
        Set<String> identities) {
    static String toProblemIdentity(String fingerprint) {
        return "problem " + fingerprint;
    }

    boolean hasFingerprint(String fingerprint) {
        return identities.contains(toProblemIdentity(fingerprint));
    }

    /** Whether this task and {@code other} have the same edges and weights. */
    public boolean hasSameProblemAs(TaskMetadata other) {
        return identities.stream()
                .anyMatch(
                        identity -> identity.startsWith(toProblemIdentity("")) && other.identities.contains(identity));
    }

    public double computeDensity() {
        return vertexCount < 2 ? 0 : 2.0 * (double) edgeCount / vertexCount / (vertexCount - 1);
    }
}
