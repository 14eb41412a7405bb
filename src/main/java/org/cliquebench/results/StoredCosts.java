package org.cliquebench.results;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.experiment.store.ExperimentManifest;
import org.cliquebench.experiment.store.MeasuredCosts;
import org.cliquebench.experiment.store.ProgramVersions;
import org.cliquebench.util.Diagnostics;

/** The JMH measurements of a results directory, restricted to those that match its current runs. */
public final class StoredCosts {
    public static final StoredCosts NONE =
            new StoredCosts(Optional.empty(), new ProgramVersions(ExperimentManifest.FORMAT_VERSION, List.of()));

    private final Optional<MeasuredCosts> stored;
    private final ProgramVersions versions;
    private final Map<List<Object>, MeasuredCosts.CellCost> entries = new HashMap<>();

    private StoredCosts(Optional<MeasuredCosts> stored, ProgramVersions versions) {
        this.stored = stored;
        this.versions = versions;
        stored.ifPresent(costs ->
                costs.cells().forEach(entry -> entries.put(List.of(entry.task(), entry.toKey()), entry)));
    }

    /**
     * Reads the JMH measurements in {@code directory}. They are independent of the runs, so a corrupt file causes a
     * warning and returns {@link #NONE}.
     */
    public static StoredCosts readCosts(Path directory, Diagnostics diagnostics) {
        try {
            return new StoredCosts(MeasuredCosts.readCosts(directory), ProgramVersions.readVersions(directory));
        } catch (InputException e) {
            diagnostics.warn(directory.resolve(MeasuredCosts.FILE_NAME)
                    + " cannot be read, and is ignored; 'bench --experiment' regenerates it");
            return NONE;
        }
    }

    public Optional<MeasuredCosts> getMeasurements() {
        return stored;
    }

    /**
     * Returns the measurement of {@code cell} on {@code task}. Empty if the graph, budget or solver version has changed
     * since the measurement, or if a run stopped at a time limit.
     */
    public Optional<MeasuredCosts.CellCost> findEntry(TaskResults task, ResultCell cell) {
        SolverKey solver = cell.configuration().key();
        return Optional.ofNullable(entries.get(List.of(task.getKey(), solver)))
                .filter(entry -> stored.orElseThrow().budget().equals(task.getBudget())
                        && task.getMetadata().hasFingerprint(entry.graphFingerprint()))
                .filter(entry -> !Collections.disjoint(
                        cell.builds(),
                        versions.findVersion(solver.toProgramName(), entry.build())
                                .map(ProgramVersions.Version::builds)
                                .orElse(List.of(entry.build()))))
                .filter(entry -> cell.runs().stream().anyMatch(run -> run.seed() == entry.seed())
                        && cell.runs().stream()
                                .noneMatch(run -> run.stopReason().isClockBased()));
    }
}
