package org.cliquebench.results;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.experiment.store.TimingConditions;
import org.jspecify.annotations.Nullable;

/** Runs of one program that may be pooled: one version, one timing condition, and no conflicting duplicates. */
final class RunBatch {
    final BatchKey batchKey;
    final Set<Integer> directoryIndices = new TreeSet<>();
    final Set<String> builds = new TreeSet<>();
    final Map<CellKey, CellBuilder> cells = new HashMap<>();
    boolean assumed;

    /**
     * The identity of a batch in the first directory that contains it.
     *
     * @param version the version number in the directory, or the build name if the directory has no number for it
     * @param timeLimited whether the budget has a wall-clock or CPU time limit
     * @param timing null if {@code timeLimited} is false or the timing conditions are unrecorded
     * @param repeat the 1-based index among batches with otherwise equal keys
     */
    record BatchKey(
            int directoryIndex,
            String program,
            String version,
            boolean timeLimited,
            @Nullable TimingConditions timing,
            int repeat) {
        BatchKey withNextRepeat() {
            return new BatchKey(directoryIndex, program, version, timeLimited, timing, repeat + 1);
        }
    }

    record CellKey(TaskKey task, SolverKey solver) {}

    RunBatch(BatchKey batchKey) {
        this.batchKey = batchKey;
        directoryIndices.add(batchKey.directoryIndex());
    }

    CellBuilder getCell(TaskKey task, SolverKey solver) {
        return cells.computeIfAbsent(new CellKey(task, solver), key -> new CellBuilder());
    }

    /** Returns {@code batchKey.program()} without the command fingerprint that ends the name of an external solver. */
    String getSolverName() {
        return batchKey.program().replaceFirst("#\\p{XDigit}{8}$", "");
    }

    boolean hasSeveralBuilds() {
        return cells.values().stream()
                        .flatMap(cell -> cell.getBuilds().stream())
                        .distinct()
                        .count()
                > 1;
    }

    /**
     * Whether this batch can merge with {@code other}, from another directory: no runs conflict, and both have a build
     * or an identical run in common.
     */
    boolean canMergeBatch(RunBatch other) {
        if (!batchKey.program().equals(other.batchKey.program())
                || batchKey.timeLimited() != other.batchKey.timeLimited()
                || !Objects.equals(batchKey.timing(), other.batchKey.timing())
                || !Collections.disjoint(directoryIndices, other.directoryIndices)) {
            return false;
        }
        boolean isEquivalent = !Collections.disjoint(builds, other.builds);
        for (Map.Entry<CellKey, CellBuilder> cell : other.cells.entrySet()) {
            CellBuilder existing = cells.get(cell.getKey());
            if (existing != null) {
                if (existing.conflictsWith(cell.getValue())) {
                    return false;
                }
                isEquivalent |= existing.hasCommonRun(cell.getValue());
            }
        }
        return isEquivalent;
    }

    void mergeBatch(RunBatch other) {
        directoryIndices.addAll(other.directoryIndices);
        builds.addAll(other.builds);
        assumed |= other.assumed;
        other.cells.forEach((key, cell) ->
                cells.computeIfAbsent(key, absent -> new CellBuilder()).mergeCell(cell));
    }
}
