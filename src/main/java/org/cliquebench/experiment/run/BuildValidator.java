package org.cliquebench.experiment.run;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.Algorithm;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.store.ProgramVersions;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.experiment.store.StoredRuns;
import org.cliquebench.process.ShellQuoting;
import org.cliquebench.util.Diagnostics;

/**
 * Determines which stored runs are still valid. Runs of the current build are always valid. Runs of another build are
 * valid if a sample of them replays identically; otherwise the user must pass {@code --rerun-changed} or another
 * {@code --out}.
 */
final class BuildValidator {
    private final Path directory;
    private final BuildFingerprints builds;
    private final Map<String, Algorithm> algorithmsByProgram = new HashMap<>();
    /** The samples by program and first build, for each version that the current build has not been compared with. */
    private final Map<String, Map<String, ReplaySample>> samples = new LinkedHashMap<>();

    private final StoredRuns storedRuns;
    private ProgramVersions versions;

    /** Reads the results directory without modifying it. */
    BuildValidator(Plan plan, BuildFingerprints builds, Path directory, Diagnostics diagnostics) {
        this.directory = directory;
        this.builds = builds;
        this.versions = ProgramVersions.readVersions(directory);
        plan.configurations()
                .forEach(configuration -> algorithmsByProgram.putIfAbsent(
                        configuration.getKey().toProgramName(), configuration.algorithm()));
        this.storedRuns = new StoredRuns(plan, directory, diagnostics, this::addToSample);
    }

    /**
     * Returns the plan indexes of the missing runs. Before {@link #validateBuilds}, a new build is assumed to be equivalent.
     */
    int[] findMissingRuns(boolean retryFailed) {
        return storedRuns.findMissingRuns((source, succeeded) -> areRunsValid(source, succeeded, retryFailed));
    }

    /**
     * Returns whether the runs of {@code source} with the status {@code succeeded} are valid. A failed run of another
     * build is retried, since replaying the successful runs cannot detect a fix.
     */
    boolean areRunsValid(StoredRuns.ProgramBuild source, boolean succeeded, boolean retryFailed) {
        String currentBuild = builds.getFingerprints().get(source.program());
        if (currentBuild == null
                || (!succeeded
                        && (retryFailed
                                || !List.of(currentBuild, RunRecord.UNRECORDED).contains(source.build())))) {
            return false;
        }
        return versions.findVersion(source.program(), source.build())
                .map(version -> versions.findVersion(source.program(), currentBuild)
                        .map(version::equals)
                        .orElse(version.current()))
                .orElse(true);
    }

    /** Returns the names of the solvers whose stored runs {@link #validateBuilds} would replay. */
    List<String> listUnvalidatedSolvers() {
        return samples.keySet().stream().map(this::getSolverName).distinct().toList();
    }

    /**
     * Replays the samples and writes builds.json. Throws an {@link InputException} if a solver has changed and {@code
     * options} do not allow a rerun.
     */
    void validateBuilds(RunService service, Sweep.Options options, Sweep.Listener listener) {

        Map<String, String> changes = new LinkedHashMap<>();
        builds.getFingerprints().forEach((program, currentBuild) -> {
            boolean assumed = options.changePolicy().assumedUnchanged().contains(getSolverName(program));
            BiFunction<String, ReplaySample, ReplaySample.ReplayVerdict> replayer = (build, sample) -> assumed
                    ? new ReplaySample.ReplayVerdict(ReplaySample.ReplayStatus.INCONCLUSIVE, "")
                    : sample.replayRuns(service, !build.equals(RunRecord.UNRECORDED));
            if (samples.containsKey(program) && !assumed) {
                listener.reportProgress(
                        getSolverName(program) + ": the stored runs are from another build, so some are replayed");
            }
            validateProgram(program, currentBuild, replayer, assumed, listener)
                    .ifPresent(reason -> changes.put(program, reason));
        });
        if (!changes.isEmpty() && !options.changePolicy().rerun()) {
            throw createChangeException(changes);
        }
        changes.keySet()
                .forEach(program -> listener.reportProgress(
                        getSolverName(program) + " has changed. Its stored runs stay, as an earlier version"));
        versions.writeVersions(directory);
    }

    /**
     * Updates {@code versions} for {@code program}, and returns the reason if the runs of its current version are no
     * longer valid.
     */
    private Optional<String> validateProgram(
            String program,
            String currentBuild,
            BiFunction<String, ReplaySample, ReplaySample.ReplayVerdict> replayer,
            boolean assumed,
            Sweep.Listener listener) {
        Optional<String> change = Optional.empty();
        Map<String, Boolean> equivalentBuilds = new LinkedHashMap<>();
        List<String> otherBuilds = samples.getOrDefault(program, Map.of()).keySet().stream()
                .sorted(Comparator.comparing(build -> versions.isSuperseded(program, build)))
                .toList();
        for (String build : otherBuilds) {
            ReplaySample sample =
                    requireNonNull(requireNonNull(samples.get(program)).get(build));
            boolean known = versions.findVersion(program, build).isPresent();
            boolean unrecorded = build.equals(RunRecord.UNRECORDED);
            if ((known && versions.findVersion(program, currentBuild).isPresent())
                    || (sample.isEmpty() && (known || !unrecorded))) {
                versions = versions.withVersion(program, build);
                continue;
            }
            ReplaySample.ReplayVerdict verdict = sample.isEmpty()
                    ? new ReplaySample.ReplayVerdict(ReplaySample.ReplayStatus.SAME, "")
                    : replayer.apply(build, sample);
            boolean acceptedWithoutReplay =
                    verdict.status() == ReplaySample.ReplayStatus.INCONCLUSIVE && (assumed || (unrecorded && !known));
            if (acceptedWithoutReplay && !assumed) {
                listener.warn("the stored runs of " + getSolverName(program) + " name no build, and " + verdict.reason()
                        + ". They remain valid");
            }
            if (verdict.status() != ReplaySample.ReplayStatus.SAME && !acceptedWithoutReplay) {
                change = versions.isSuperseded(program, build) ? change : Optional.of(describeChange(verdict));
                versions = versions.withVersion(program, build);
            } else if (known) {
                // The build matches an earlier version, whose runs are still stored.
                change = versions.isSuperseded(program, build) ? Optional.empty() : change;
                versions = versions.withEquivalentBuild(program, build, currentBuild, acceptedWithoutReplay);
            } else {
                equivalentBuilds.put(build, acceptedWithoutReplay);
            }
        }
        versions = versions.withCurrentBuild(program, currentBuild);
        equivalentBuilds.forEach((build, acceptedWithoutReplay) ->
                versions = versions.withEquivalentBuild(program, currentBuild, build, acceptedWithoutReplay));
        return change;
    }

    private void addToSample(StoredRuns.MatchedRun match) {
        String program = match.source().program();
        String currentBuild = builds.getFingerprints().get(program);
        if (currentBuild == null || currentBuild.equals(match.source().build())) {
            return;
        }
        Optional<ProgramVersions.Version> version =
                versions.findVersion(program, match.source().build());
        if (version.isEmpty() || versions.findVersion(program, currentBuild).isEmpty()) {
            ReplaySample sample = samples.computeIfAbsent(program, key -> new LinkedHashMap<>())
                    .computeIfAbsent(
                            version.map(known -> known.builds().get(0))
                                    .orElse(match.source().build()),
                            build -> new ReplaySample());
            if (match.run().hasSucceeded()) {
                sample.addRun(
                        match,
                        () -> match.configuration()
                                .map(Plan.PlannedConfiguration::algorithm)
                                .or(() -> resolveUnplannedAlgorithm(match)));
            }
        }
    }

    /**
     * Returns the algorithm of {@code match}, which the plan does not list, as in tuning. Returns empty if its
     * parameters are no longer valid.
     */
    private Optional<Algorithm> resolveUnplannedAlgorithm(StoredRuns.MatchedRun match) {
        try {
            return Optional.ofNullable(algorithmsByProgram.get(match.source().program()))
                    .map(example ->
                            example.withParameters(match.run().toSolverKey().parameters()));
        } catch (InputException invalidParameters) {
            return Optional.empty();
        }
    }

    private String getSolverName(String program) {
        return requireNonNull(algorithmsByProgram.get(program)).getKey().solver();
    }

    private static String describeChange(ReplaySample.ReplayVerdict verdict) {
        return (verdict.status() == ReplaySample.ReplayStatus.CHANGED
                        ? "behaves differently from the stored runs: "
                        : "has different code from the stored runs, and ")
                + verdict.reason();
    }

    private InputException createChangeException(Map<String, String> changes) {
        return new InputException(directory + ": "
                + changes.entrySet().stream()
                        .map(change -> getSolverName(change.getKey()) + " " + change.getValue() + ".\n")
                        .collect(joining())
                + "Add --rerun-changed to do those runs again and keep the old ones as an earlier version, or give another --out.\n"
                + "If you know that the change cannot matter, add --assume-unchanged "
                + changes.keySet().stream()
                        .map(this::getSolverName)
                        .map(ShellQuoting::quoteArgument)
                        .distinct()
                        .collect(joining(","))
                + ".");
    }
}
