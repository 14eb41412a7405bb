package org.cliquebench.testing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cliquebench.experiment.plan.Limits;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.experiment.store.ExperimentManifest;
import org.cliquebench.experiment.store.MeasuredCosts;
import org.cliquebench.experiment.store.RunEnvironment;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.instance.catalog.KnownValue;
import org.cliquebench.io.Json;
import org.cliquebench.io.OutputFile;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.results.ResultsReader;
import org.cliquebench.results.SweepResults;
import org.cliquebench.solver.IncumbentUpdate;
import org.cliquebench.solver.StopReason;

/** Writes results directories with synthetic values, whose expected statistics are known. */
public final class SyntheticRuns {
    /** The sentinel value for a failed run. */
    public static final long FAILED_RUN = Long.MIN_VALUE;

    private static final Limits NO_LIMITS = new Limits(null, null, false, false, false);

    private final ProblemKind problem;
    private double seconds = 10;
    private double secondsPerRepetition = 1;
    private final List<RunRecord> runs = new ArrayList<>();
    private final Set<ExperimentManifest.TaskEntry> tasks = new LinkedHashSet<>();
    private final Set<ExperimentManifest.SolverEntry> solvers = new LinkedHashSet<>();

    public SyntheticRuns(ProblemKind problem) {
        this.problem = problem;
    }

    /** Sets the duration of subsequently added runs to {@code time} seconds. */
    public SyntheticRuns withSeconds(double time) {
        seconds = time;
        return this;
    }

    /** For the runs added after this call, repetition r has a secondsToBest of r times {@code time}. */
    public SyntheticRuns withSecondsPerRepetition(double time) {
        secondsPerRepetition = time;
        return this;
    }

    /** Creates a synthetic JMH measurement of a cell, with one value per fork. */
    public static MeasuredCosts.CellCost createCostEntry(
            String instance, Map<String, Object> parameters, List<Double> seconds, List<Double> bytes) {
        return new MeasuredCosts.CellCost(
                new TaskKey(instance, ProblemKind.CLIQUE, 1, "file"),
                instance,
                "made-up",
                parameters,
                "build",
                1,
                seconds,
                bytes);
    }

    public static void writeCosts(Path directory, String pairing, MeasuredCosts.CellCost... costs) {
        new MeasuredCosts(1, pairing, 1, RunEnvironment.getCurrentEnvironment(1), NO_LIMITS, List.of(costs))
                .writeCosts(directory);
    }

    /**
     * Adds one run per element of {@code values}. By default, repetition r has a secondsToBest of r and a duration of
     * 10 s.
     */
    public SyntheticRuns addCell(String instance, Long bestKnown, Map<String, Object> parameters, long... values) {
        KnownValue known = bestKnown == null ? null : new KnownValue(BigDecimal.valueOf(bestKnown), false, "a test");
        tasks.add(new ExperimentManifest.TaskEntry(
                instance, problem, 1, "file", false, instance, 1, 0, instance, known, null, null));
        solvers.add(new ExperimentManifest.SolverEntry(null, "made-up", parameters, null));
        for (int repetition = 1; repetition <= values.length; repetition++) {
            BigDecimal value = BigDecimal.valueOf(values[repetition - 1]);
            boolean fails = values[repetition - 1] == FAILED_RUN;
            runs.add(new RunRecord(
                    1,
                    "id" + runs.size(),
                    fails ? "failed" : "ok",
                    instance,
                    problem,
                    1,
                    "file",
                    false,
                    "made-up",
                    parameters,
                    repetition,
                    repetition,
                    instance,
                    NO_LIMITS,
                    null,
                    fails ? null : value,
                    null,
                    List.of(runs.size()),
                    false,
                    100L,
                    seconds,
                    5L,
                    secondsPerRepetition * repetition,
                    StopReason.COMPLETED,
                    fails ? List.of() : List.of(new IncumbentUpdate(5, secondsPerRepetition * repetition, value)),
                    null,
                    fails ? "made to fail" : null,
                    false,
                    "build",
                    null,
                    null));
        }
        return this;
    }

    public SweepResults writeAndReadResults(Path directory) {
        int maxRepetition = runs.stream().mapToInt(RunRecord::repetition).max().orElseThrow();
        Json.writeFile(
                directory.resolve("experiment.json"),
                new ExperimentManifest(
                        1,
                        "made-up",
                        maxRepetition,
                        1,
                        NO_LIMITS,
                        List.copyOf(tasks),
                        List.copyOf(solvers),
                        List.of()));
        OutputFile.writeFile(
                directory.resolve("runs/runs.jsonl"),
                runs.stream().map(Json::toJsonLine).collect(joining("\n")));
        boolean hasIncompleteCell = runs.size() < maxRepetition * tasks.size() * solvers.size();
        return ResultsReader.readResults(List.of(directory), false, warning -> {
            assertThat(hasIncompleteCell && warning.startsWith("missing: "))
                    .as(warning)
                    .isTrue();
        });
    }
}
