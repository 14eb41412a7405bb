package org.cliquebench.cli;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Set;
import org.cliquebench.experiment.run.Sweep;
import org.cliquebench.util.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that control the execution of runs. None changes a result under a step budget. */
final class SweepOptions {
    private static final int MAX_WORKERS = 4096;

    @Option(
            names = "--workers",
            paramLabel = "N",
            description =
                    "The number of concurrent runs. Default: the core count divided by the solvers' maximum thread count.")
    private @Nullable String workers;

    @Option(
            names = "--warm-up",
            paramLabel = "TIME",
            description = "JIT warm-up for each solver. Default: ${DEFAULT-VALUE}.")
    private String warmUp = "1s";

    @Option(names = "--retry-failed", description = "Retry the failed runs.")
    private boolean retryFailed;

    @Option(
            names = "--rerun-changed",
            description = "Rerun a solver whose behaviour has changed. Its old runs stay, as an earlier version.")
    private boolean rerunChanged;

    @Option(
            names = "--assume-unchanged",
            paramLabel = "SOLVER",
            split = ",",
            description = "Reuse this solver's stored runs although its code has changed. The report says so.")
    private Set<String> assumedUnchanged = new LinkedHashSet<>();

    Sweep.Options toOptions() {
        return new Sweep.Options(
                workers == null
                        ? Sweep.Options.AUTOMATIC_WORKERS
                        : (int) Numbers.parseInteger("--workers", workers, 1, MAX_WORKERS),
                Numbers.parseDuration("--warm-up", warmUp, Duration.ZERO),
                retryFailed,
                new Sweep.ChangePolicy(rerunChanged, assumedUnchanged));
    }
}
