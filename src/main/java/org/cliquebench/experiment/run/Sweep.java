package org.cliquebench.experiment.run;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.store.ExperimentManifest;
import org.cliquebench.experiment.store.RunEnvironment;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.experiment.store.RunStore;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.MessageFormatter;

/** Executes the runs of a plan that the results directory does not contain yet. */
public final class Sweep {
    /**
     * The execution options.
     *
     * @param workers the number of concurrent runs, or {@link #AUTOMATIC_WORKERS}
     * @param warmUp the warm-up time per solver
     * @param retryFailed whether a stored failure counts as missing
     */
    public record Options(int workers, Duration warmUp, boolean retryFailed, ChangePolicy changePolicy) {
        /** Selects the number of cores divided by the threads per run. */
        public static final int AUTOMATIC_WORKERS = 0;

        /** One worker, with no warm-up. */
        static final Options SEQUENTIAL = new Options(1, Duration.ZERO, false, ChangePolicy.REFUSED);

        public int getWorkerCount(Plan plan) {
            return getWorkerCount(getMaxThreads(plan));
        }

        public int getWorkerCount(int threadsPerRun) {
            return workers == AUTOMATIC_WORKERS
                    ? Math.max(1, Runtime.getRuntime().availableProcessors() / threadsPerRun)
                    : workers;
        }

        /** Returns options with {@link #AUTOMATIC_WORKERS} and {@link ChangePolicy#REFUSED}. */
        public static Options createDefaultOptions(Duration warmUp) {
            return new Options(AUTOMATIC_WORKERS, warmUp, false, ChangePolicy.REFUSED);
        }

        public Options withRerunChanged() {
            return new Options(workers, warmUp, retryFailed, new ChangePolicy(true, changePolicy.assumedUnchanged));
        }

        public Options withNoWarmUp() {
            return new Options(workers, Duration.ZERO, retryFailed, changePolicy);
        }
    }

    /**
     * The policy for a solver whose code differs from that of its stored runs.
     *
     * @param rerun whether a change of behaviour repeats its runs, instead of causing an error
     * @param assumedUnchanged the solvers whose stored runs remain valid without a replay
     */
    public record ChangePolicy(boolean rerun, Set<String> assumedUnchanged) {
        public static final ChangePolicy REFUSED = new ChangePolicy(false, Set.of());
    }

    /** Receives the progress events of a sweep. */
    public interface Listener extends Diagnostics, AutoCloseable {
        default void onPlanned(int total, int missing) {}

        /** Called after the warm-up, unless no run is missing. */
        default void onStarted() {}

        /** Called on any thread, after {@code run} is stored. */
        default void onRunFinished(RunRecord run) {}

        /** Called when the sweep ends, even by an exception. */
        @Override
        default void close() {}
    }

    private Sweep() {}

    /** Returns the plan indexes of the missing runs, assuming that no solver has changed. It has no side effects. */
    public static int[] findMissingRuns(Plan plan, Path directory, boolean retryFailed, Diagnostics diagnostics) {
        return new BuildValidator(plan, new BuildFingerprints(plan), directory, diagnostics)
                .findMissingRuns(retryFailed);
    }

    /** Returns the names of the solvers whose stored runs have not been validated against the current build. */
    public static List<String> listUnvalidatedSolvers(Plan plan, Path directory) {
        return new BuildValidator(plan, new BuildFingerprints(plan), directory, Diagnostics.NONE)
                .listUnvalidatedSolvers();
    }

    /** Validates the stored runs as {@link #runSweep} does, so that each task of a job array need not repeat the replays. */
    public static void checkBuilds(Plan plan, Path directory, Options options, Listener listener) {
        try (RunService service = new RunService(plan, options)) {
            new BuildValidator(plan, new BuildFingerprints(plan), directory, listener)
                    .validateBuilds(service, options, listener);
        }
    }

    /** Returns the build fingerprint of each program in {@code plan}. */
    public static Map<String, String> computeBuildFingerprints(Plan plan) {
        return new BuildFingerprints(plan).getFingerprints();
    }

    /** Writes experiment.json before any run, so that {@code status} can count the missing runs. */
    public static void writeManifest(Plan plan, Path directory) {
        ExperimentManifest.of(plan).writeManifest(directory, storedEnvironments -> storedEnvironments);
    }

    /** Executes the missing runs of the shard of {@code store}, and returns the number that failed. */
    public static int runSweep(Plan plan, RunStore store, Options options, Listener listener) {
        try (listener;
                RunService service = new RunService(plan, options)) {
            return executeMissingRuns(plan, store, options, service, listener);
        }
    }

    static void warnIfOversubscribed(Plan plan, int workers, Diagnostics diagnostics) {
        int cores = Runtime.getRuntime().availableProcessors();
        int threads = getMaxThreads(plan);
        if (workers * (long) threads > cores) {
            diagnostics.warn(MessageFormatter.formatCount(workers, "worker")
                    + (threads > 1 ? " with up to " + threads + " threads each" : "")
                    + " must share " + MessageFormatter.formatCount(cores, "core")
                    + ", so runs will take longer, and get less done under a time limit. --workers sets their number");
        }
    }

    private static int getMaxThreads(Plan plan) {
        return plan.configurations().stream()
                .mapToInt(configuration -> configuration.getKey().countThreads())
                .max()
                .orElse(1);
    }

    private static int executeMissingRuns(
            Plan plan, RunStore store, Options options, RunService service, Listener listener) {
        Path directory = store.getDirectory();
        // A manifest with a later formatVersion must cause an error before any file is repaired.
        ExperimentManifest.readManifest(directory);
        store.repairLastLine(listener);
        ExperimentManifest manifest = ExperimentManifest.of(plan);
        UnaryOperator<int[]> selectShard = runs ->
                store.getShard().map(shard -> shard.filterRuns(plan, runs)).orElse(runs);
        BuildFingerprints builds = new BuildFingerprints(plan);
        BuildValidator validator = new BuildValidator(plan, builds, directory, listener);
        validator.validateBuilds(service, options, listener);
        int[] missing = selectShard.apply(validator.findMissingRuns(options.retryFailed()));
        manifest.writeManifest(
                directory,
                storedEnvironments -> missing.length == 0
                        ? storedEnvironments
                        : addCurrentEnvironment(storedEnvironments, options.getWorkerCount(plan), listener));
        listener.onPlanned(
                selectShard.apply(IntStream.range(0, plan.getRunCount()).toArray()).length, missing.length);
        AtomicInteger failed = new AtomicInteger();
        if (missing.length > 0) {
            warnIfOversubscribed(plan, Math.min(options.getWorkerCount(plan), missing.length), listener);
            int[] ordered = RunOrder.shuffleRuns(plan, missing);
            service.warmUpSolvers(plan, ordered);
            listener.onStarted();
            service.executePlannedRuns(plan, builds, ordered, run -> {
                store.appendRun(run);
                failed.addAndGet(run.hasSucceeded() ? 0 : 1);
                listener.onRunFinished(run);
            });
        }
        return failed.get();
    }

    private static List<RunEnvironment> addCurrentEnvironment(
            List<RunEnvironment> storedEnvironments, int workerCount, Listener listener) {
        RunEnvironment current = RunEnvironment.getCurrentEnvironment(workerCount);
        if (storedEnvironments.contains(current)) {
            return storedEnvironments;
        }
        storedEnvironments.stream()
                .flatMap(other -> current.listDifferences(other).stream())
                .distinct()
                .forEach(difference -> listener.warn("the stored runs were made elsewhere: " + difference));
        return Stream.concat(storedEnvironments.stream(), Stream.of(current)).toList();
    }
}
