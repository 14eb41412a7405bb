package org.cliquebench.workflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cliquebench.analysis.AnalysisOptions;
import org.cliquebench.analysis.ReportFinding;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.experiment.run.RunCache;
import org.cliquebench.experiment.run.Sweep;
import org.cliquebench.experiment.store.RunStore;
import org.cliquebench.experiment.tuning.TunedExperimentWriter;
import org.cliquebench.experiment.tuning.TuningRequest;
import org.cliquebench.experiment.tuning.TuningResult;
import org.cliquebench.io.Json;
import org.cliquebench.report.FindingFormatter;
import org.cliquebench.report.ReportDirectories;
import org.cliquebench.report.ReportRequest;
import org.cliquebench.util.Diagnostics;

/**
 * A completed tuning: its races and its held-out evaluation, with their reports, tuning.json and tuned.yaml.
 *
 * @param winner the best configuration's description
 * @param winnerIsDefault whether the held-out evaluation had no second configuration to compare with
 * @param verdict the conclusion of the held-out evaluation
 * @param parameterFindings the findings on the parameters' effects in the races
 */
public record TuningWorkflow(
        TuningResult tuning,
        String winner,
        boolean winnerIsDefault,
        List<String> verdict,
        List<String> parameterFindings) {
    /**
     * Runs the races and the held-out evaluation of {@code request}. {@code listeners} creates a sweep's listener from
     * the sweep's name.
     */
    public static TuningWorkflow runTuning(
            TuningRequest request,
            ReportDirectories directories,
            Sweep.Options options,
            boolean plots,
            Function<String, Sweep.Listener> listeners,
            Diagnostics diagnostics) {
        ReportDirectories races = directories.resolve("races");
        TuningResult.SearchResult search;
        try (RunStore store = RunStore.openStore(races.results());
                Sweep.Listener listener = listeners.apply(request.training().name());
                RunCache runs = new RunCache(request.training(), store, options, listener)) {
            search = TuningResult.runSearch(request, runs, diagnostics);
        }
        Map<String, Object> winner = search.result().winner();
        Plan heldOutPlan = TuningResult.planHeldOutRuns(request, winner);
        HeldOutEvaluation heldOut = HeldOutEvaluation.runEvaluation(
                request, heldOutPlan, directories.resolve("held-out"), options, plots, listeners.apply("held-out"));
        TuningResult tuning = TuningResult.of(request, search, heldOutPlan, heldOut.getResult());
        Json.writeFile(directories.results().resolve("tuning.json"), tuning);
        TunedExperimentWriter.writeExperiment(
                request, winner, directories.results().resolve("tuned.yaml"));
        List<String> verdict = heldOut.getConclusion();
        return new TuningWorkflow(
                tuning,
                request.solver().formatConfiguration(winner),
                heldOutPlan.configurations().size() == 1,
                verdict,
                reportRaces(request.solver().createAlgorithm(winner).getKey(), verdict, races, plots));
    }

    /**
     * Writes the report of {@code races}, and returns its parameter findings. The races have no plan, so the warnings
     * about missing runs are discarded.
     */
    private static List<String> reportRaces(
            SolverKey winner, List<String> verdict, ReportDirectories races, boolean plots) {
        List<String> sentences = new ArrayList<>(verdict.stream().limit(1).toList());
        sentences.add("Those graphs were held out; the rest of this page is about the races, which ran on others.");
        ReportRequest request = ReportRequest.createDefaultRequest(plots)
                .withTuning(Optional.of(new AnalysisOptions.TuningWinner(winner, sentences)), Optional.empty());
        return ReportedSweep.writeReport(List.of(races.results()), races, request, Diagnostics.NONE)
                .statistics()
                .streamFindings(ReportFinding.Kind.PARAMETERS)
                .map(FindingFormatter::formatFinding)
                .toList();
    }
}
