package org.cliquebench.regression.source;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.regression.build.Build;
import org.cliquebench.regression.build.SeededRunExecutor;
import org.cliquebench.regression.build.SeededRunRequest;
import org.cliquebench.regression.build.SeededRunResult;
import org.cliquebench.regression.gate.GateRow;
import org.cliquebench.regression.gate.RegressionGate;
import org.cliquebench.solver.Solver;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.solver.engine.policy.EngineComponent;
import org.cliquebench.stats.Verdict;
import org.cliquebench.util.Diagnostics;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Compares {@code auto} and {@code exact}, with one component disabled, against the complete engine. -Dpieces=all, or a
 * pattern of names, prints the rows that fail. The gate's rules and correction apply. To save time, one JVM executes
 * the runs of both builds, and only those of the component's ablation cases.
 */
@Timeout(3600)
class AblationIT {
    /** The maximum seed count of an ablation case. A case that needs more has an insufficient effect size. */
    private static final int MAX_SEED_COUNT = 64;

    private static final SeededRunResult SKIPPED =
            new SeededRunResult(SeededRunResult.Status.REFUSED, "not this piece's");

    private final List<Solver<?>> solvers =
            List.of(SolverRegistry.getSolver("auto"), SolverRegistry.getSolver("exact"));
    private final SeededRunExecutor process = SeededRunExecutor.forBuild(Build.getCurrentBuild());

    @AfterEach
    void closeRunner() {
        process.close();
    }

    @Test
    @EnabledIfSystemProperty(named = "pieces", matches = ".+", disabledReason = "slow; -Dpieces=all runs it")
    void gateFailsForEachDisabledComponent() {
        String filter = System.getProperty("pieces");
        List<EngineComponent> components = Stream.of(EngineComponent.values())
                .filter(component ->
                        filter.equals("all") || component.toString().matches(filter))
                .toList();
        assertThat(components).as("the pieces that match " + filter).isNotEmpty();
        List<String> missed = new ArrayList<>();
        for (EngineComponent component : components) {
            PairedRunSamples builds = new PairedRunSamples(
                    new RunSamples(batch -> runBatch(component, batch, request -> request)),
                    new RunSamples(
                            batch -> runBatch(component, batch, request -> disableComponent(component, request))));
            BuildPair<QualitySampler.QualityResults> results = new QualitySampler(solvers, Diagnostics.NONE)
                    .sampleBuilds(builds, GateFixture.DEFAULT_THRESHOLDS, QualitySampler.TimeBudget.QUICK);
            missed.addAll(reportRegressions(component, GateFixture.judgeResults(results)));
        }
        assertThat(missed).as("what the gate missed").isEmpty();
    }

    /**
     * Prints the regressions in {@code gate}, and returns the undetected ones. A solver with unchanged traces does not
     * use {@code component}.
     */
    private List<String> reportRegressions(EngineComponent component, RegressionGate gate) {
        List<String> regressions = new ArrayList<>();
        for (GateRow row : gate.rows()) {
            if (row.getVerdict() == Verdict.REGRESSION && row.subject() instanceof GateRow.SeriesSubject series) {
                double percent = row.measurements().getFirst().comparison().estimate();
                System.out.printf("%-34s %-7s %+9.1f%%  %s%n", component, series.mode(), percent, series.name());
                regressions.add(series.name());
            }
        }
        if (regressions.isEmpty()) {
            return List.of(component.toString());
        }
        return solvers.stream()
                .map(solver -> solver.name() + " ")
                .filter(name -> gate.notes().stream().anyMatch(line -> line.startsWith("CHANGED: " + name)))
                .filter(name -> regressions.stream().noneMatch(series -> series.startsWith(name)))
                .map(name -> name + "without " + component)
                .toList();
    }

    /**
     * Runs the requests in {@code batch} for {@code component}'s ablation cases, and for one proof workload, from which
     * the gate detects that a solver reports bounds.
     */
    private synchronized List<SeededRunResult> runBatch(
            EngineComponent component, List<SeededRunRequest> batch, UnaryOperator<SeededRunRequest> change) {
        Set<SeededRunRequest> allowed = solvers.stream()
                .flatMap(solver -> Stream.concat(
                        new SolverWorkloads(solver)
                                .listProofWorkloads().stream().limit(1).map(proof -> proof.toRequest(1)),
                        AblationCases.ALL.stream()
                                .filter(ablation -> ablation.components().contains(component))
                                .flatMap(ablation -> IntStream.rangeClosed(1, MAX_SEED_COUNT)
                                        .mapToObj(ablation.toWorkload(solver.name())::toRequest))))
                .collect(toSet());
        Iterator<SeededRunResult> replies = process.runRequests(
                        batch.stream().filter(allowed::contains).map(change).toList())
                .iterator();
        return batch.stream()
                .map(request -> allowed.contains(request) ? replies.next() : SKIPPED)
                .toList();
    }

    private static SeededRunRequest disableComponent(EngineComponent component, SeededRunRequest request) {
        Map<String, String> parameters = new HashMap<>(request.parameters());
        parameters.put("without", component.toString());
        return new SeededRunRequest(
                request.solver(),
                parameters,
                request.task(),
                request.maxSteps(),
                request.restart(),
                request.repetition());
    }
}
