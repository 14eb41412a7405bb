package org.cliquebench.results;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.experiment.store.ProgramVersions;
import org.cliquebench.experiment.store.RunEnvironment;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.experiment.store.TimingConditions;
import org.cliquebench.util.MessageFormatter;

/**
 * Groups stored runs into batches, so that a row never pools different conditions and only exact duplicates are
 * dropped.
 */
final class RunBatcher {
    private final List<Path> directories;
    private final Map<RunBatch.BatchKey, RunBatch> batches = new LinkedHashMap<>();
    private final Set<TimingConditions> timings = new LinkedHashSet<>();

    /** A directory's metadata, which supplies the build and timing of runs that record none. */
    record DirectoryMetadata(int index, ProgramVersions versions, List<RunEnvironment> environments) {
        String resolveBuildName(String stored) {
            return stored.equals(RunRecord.UNRECORDED) && !environments.isEmpty()
                    ? stored + " at " + environments.get(0).commit()
                    : stored;
        }

        Optional<TimingConditions> findUniqueTiming() {
            List<TimingConditions> distinctTimings =
                    environments.stream().map(TimingConditions::of).distinct().toList();
            return distinctTimings.size() == 1 ? Optional.of(distinctTimings.get(0)) : Optional.empty();
        }
    }

    RunBatcher(List<Path> directories) {
        this.directories = directories;
    }

    /**
     * Returns a consumer that adds each run of {@code directory} to a batch. Its second argument is the run's key after
     * {@link SolverKey#withAddedParameters}.
     */
    BiConsumer<RunRecord, SolverKey> createRunConsumer(DirectoryMetadata directory) {
        TimingConditions defaultTiming = directory.findUniqueTiming().orElse(null);
        return (run, solver) -> {
            String program = solver.toProgramName();
            Optional<ProgramVersions.Version> version =
                    directory.versions().findVersion(program, run.resolveBuildName());
            TimingConditions timing = run.timing() == null ? defaultTiming : run.timing();
            boolean timeLimited = run.computeEffectiveBudget().selectClockLimitSeconds() != null;
            RunBatch.BatchKey batchKey = new RunBatch.BatchKey(
                    directory.index(),
                    program,
                    version.map(storedVersion -> "version " + storedVersion.number())
                            .orElseGet(() -> "build " + run.resolveBuildName()),
                    timeLimited,
                    timeLimited ? timing : null,
                    1);
            while (!batches.computeIfAbsent(batchKey, RunBatch::new)
                    .getCell(run.toTaskKey(), solver)
                    .addRun(run)) {
                batchKey = batchKey.withNextRepeat();
            }
            RunBatch batch = requireNonNull(batches.get(batchKey));
            if (batch.builds.add(directory.resolveBuildName(run.resolveBuildName()))) {
                version.ifPresent(storedVersion -> {
                    storedVersion.builds().forEach(build -> batch.builds.add(directory.resolveBuildName(build)));
                    batch.assumed |= storedVersion.assumed();
                });
            }
            Optional.ofNullable(timing).ifPresent(timings::add);
        };
    }

    /** Maps each merged batch to the variant that distinguishes it; the variant is empty if none is needed. */
    Map<RunBatch, String> mergeBatches() {
        List<RunBatch> merged = new ArrayList<>();
        for (RunBatch batch : batches.values()) {
            merged.stream()
                    .filter(earlier -> earlier.canMergeBatch(batch))
                    .findFirst()
                    .ifPresentOrElse(earlier -> earlier.mergeBatch(batch), () -> merged.add(batch));
        }
        Set<Optional<TimingConditions>> limitedTimings = merged.stream()
                .filter(batch -> batch.batchKey.timeLimited())
                .map(batch -> Optional.ofNullable(batch.batchKey.timing()))
                .collect(toSet());
        Map<RunBatch, String> named = new LinkedHashMap<>();
        merged.stream()
                .sorted(Comparator.<RunBatch>comparingInt(batch -> batch.batchKey.directoryIndex())
                        .thenComparingInt(batch -> batch.batchKey.version().length())
                        .thenComparing(batch -> batch.batchKey.version()))
                .forEach(batch -> named.put(batch, formatVariant(batch.batchKey, merged, limitedTimings)));
        return named;
    }

    /** The timing conditions of all runs, with or without a time limit. */
    Set<TimingConditions> getTimings() {
        return timings;
    }

    private String formatVariant(
            RunBatch.BatchKey batchKey, List<RunBatch> merged, Set<Optional<TimingConditions>> limitedTimings) {
        List<RunBatch.BatchKey> siblings = merged.stream()
                .map(batch -> batch.batchKey)
                .filter(other -> other.program().equals(batchKey.program()))
                .toList();
        StringJoiner words = new StringJoiner(", ");
        if (siblings.stream().anyMatch(other -> other.directoryIndex() != batchKey.directoryIndex())) {
            words.add(formatDirectoryName(batchKey.directoryIndex()));
        }
        if (siblings.stream()
                .anyMatch(other -> other.directoryIndex() == batchKey.directoryIndex()
                        && !other.version().equals(batchKey.version()))) {
            words.add(batchKey.version());
        }
        if (batchKey.timeLimited() && limitedTimings.size() > 1) {
            TimingConditions timing = batchKey.timing();
            String distinction = timing == null
                    ? "unrecorded machine"
                    : timing.describeDifferences(
                            limitedTimings.stream().flatMap(Optional::stream).toList());
            words.add(
                    timing != null && distinction.isEmpty()
                            ? MessageFormatter.formatCount(timing.workers(), "worker")
                            : distinction);
        }
        if (batchKey.repeat() > 1) {
            words.add("repeat " + batchKey.repeat());
        }
        return words.toString();
    }

    private String formatDirectoryName(int index) {
        Function<Path, String> toFileName = directory ->
                String.valueOf(directory.toAbsolutePath().normalize().getFileName());
        boolean distinct = directories.stream().map(toFileName).distinct().count() == directories.size();
        return distinct
                ? toFileName.apply(directories.get(index))
                : directories.get(index).toString();
    }
}
