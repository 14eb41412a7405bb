package org.cliquebench.results;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.experiment.store.ExperimentManifest;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.instance.catalog.KnownValue;
import org.jspecify.annotations.Nullable;

/** Tracks one task's best run, and rejects runs whose graph or budget differs. */
final class TaskBuilder {
    private final TaskKey key;

    private @Nullable String source;
    private @Nullable KnownValue known;
    private @Nullable RunRecord first;
    private @Nullable Path firstDirectory;
    private @Nullable RunRecord best;
    private Map<String, String> readOptions = Map.of();
    private final Set<String> identities = new HashSet<>();
    private int vertices;
    private long edges;
    private boolean weighted;

    TaskBuilder(TaskKey key) {
        this.key = key;
    }

    void addManifestEntry(ExperimentManifest.TaskEntry entry) {
        if (source == null) {
            source = entry.source();
            vertices = entry.vertices();
            edges = entry.edges();
            Optional.ofNullable(entry.edgeFingerprint())
                    .ifPresent(fingerprint -> identities.add("edges " + fingerprint));
            readOptions = requireNonNullElse(entry.reading(), Map.of());
        }
        KnownValue other = entry.bestKnown();
        if (other != null && (known == null || key.problem().compareValues(other.value(), known.value()) > 0)) {
            known = other;
        }
    }

    void addRun(RunRecord run, Path directory) {
        if (first == null) {
            first = run;
            firstDirectory = directory;
        }
        String errorPrefix =
                "cannot mix the runs on " + key.instance() + " in " + firstDirectory + " and " + directory + ": ";
        if (!run.graphFingerprint().equals(first.graphFingerprint())) {
            throw new InputException(errorPrefix + "the graphs differ");
        }
        if (!run.computeRequestedBudget().equals(first.computeRequestedBudget())
                || !SolverKey.formatValue(run.target()).equals(SolverKey.formatValue(first.target()))) {
            throw new InputException(errorPrefix + "the budgets or their targets differ ("
                    + first.computeRequestedBudget() + "; " + run.computeRequestedBudget() + ")");
        }
        if (run.hasSucceeded()) {
            BigDecimal value = requireNonNull(run.value());
            weighted |= !run.unverified()
                    && value.compareTo(BigDecimal.valueOf(run.vertices().size())) != 0;
            // Breaks ties by verification, repetition and id, so that best is independent of completion order.
            Comparator<RunRecord> better = Comparator.comparing(
                            (RunRecord record) -> requireNonNull(record.value()), key.problem()::compareValues)
                    .thenComparing(record -> !record.unverified())
                    .thenComparing(Comparator.comparingInt(RunRecord::repetition)
                            .thenComparing(RunRecord::id)
                            .reversed());
            best = best == null || better.compare(run, best) > 0 ? run : best;
        }
    }

    TaskKey getKey() {
        return key;
    }

    boolean hasRuns() {
        return first != null;
    }

    /** Requires {@link #hasRuns}. */
    TaskResults build(String name, Map<LabeledConfiguration, ResultCell> cells) {
        RunRecord sample = requireNonNull(first);
        identities.addAll(List.of("name " + key.instance(), TaskMetadata.toProblemIdentity(sample.graphFingerprint())));
        return new TaskResults(
                new TaskMetadata(
                        name,
                        key,
                        sample.complement(),
                        requireNonNullElse(source, key.instance()),
                        readOptions,
                        vertices,
                        edges,
                        sample.computeRequestedBudget(),
                        Optional.ofNullable(known),
                        weighted,
                        identities),
                cells,
                Optional.ofNullable(best));
    }
}
