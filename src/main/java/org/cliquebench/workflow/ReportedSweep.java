package org.cliquebench.workflow;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.cliquebench.analysis.SweepStatistics;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.ExperimentFile;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.run.Sweep;
import org.cliquebench.experiment.store.ExperimentSource;
import org.cliquebench.experiment.store.RunStore;
import org.cliquebench.io.Json;
import org.cliquebench.report.ReportDirectories;
import org.cliquebench.report.ReportRequest;
import org.cliquebench.report.ReportWriter;
import org.cliquebench.report.StoredReportRequest;
import org.cliquebench.report.ViewWriter;
import org.cliquebench.results.ResultsReader;
import org.cliquebench.results.StoredCosts;
import org.cliquebench.results.SweepResults;
import org.cliquebench.util.Diagnostics;

/**
 * An experiment's results and statistics, after its report is written.
 *
 * @param results the results after the report's filters
 * @param failedRuns the number of failed runs before any filter
 */
public record ReportedSweep(SweepResults results, SweepStatistics statistics, long failedRuns) {
    /** The delay before the first progress message, and the interval between messages. */
    private static final long PROGRESS_INTERVAL_NANOS = TimeUnit.SECONDS.toNanos(3);

    /**
     * Executes the missing runs of {@code plan}, and writes the report before it releases the results directory's lock.
     */
    public static ReportedSweep runSweepAndWriteReport(
            Plan plan, ReportDirectories directories, Sweep.Options options, boolean plots, Sweep.Listener listener) {
        return runSweepAndWriteReport(plan, Optional.empty(), directories, options, plots, listener);
    }

    /**
     * Executes the missing runs of {@code plan}, stores {@code source}, and then writes the report, which refers to it.
     */
    public static ReportedSweep runSweepAndWriteReport(
            Plan plan,
            Optional<ExperimentSource> source,
            ReportDirectories directories,
            Sweep.Options options,
            boolean plots,
            Sweep.Listener listener) {
        return runSweepAndWriteReport(
                plan, source, directories, options, ReportRequest.createDefaultRequest(plots), listener);
    }

    static ReportedSweep runSweepAndWriteReport(
            Plan plan,
            Optional<ExperimentSource> source,
            ReportDirectories directories,
            Sweep.Options options,
            ReportRequest request,
            Sweep.Listener listener) {
        try (RunStore store = RunStore.openStore(directories.results())) {
            Sweep.runSweep(plan, store, options, listener);
            source.ifPresent(text -> text.writeSource(directories.results()));
            return writeReport(List.of(directories.results()), directories, request, listener);
        }
    }

    /** Writes the report of the runs in {@code stores}. It acquires no lock, so a sweep may still be running. */
    public static ReportedSweep writeReport(
            List<Path> stores, ReportDirectories directories, ReportRequest request, Diagnostics diagnostics) {
        AtomicReference<String> stage = new AtomicReference<>("the runs are being read");
        Diagnostics stageRecorder = new Diagnostics() {
            @Override
            public void warn(String message) {
                diagnostics.warn(message);
            }

            @Override
            public void reportProgress(String message) {
                stage.set(message);
            }
        };
        ScheduledExecutorService ticker = Executors.newSingleThreadScheduledExecutor();
        Future<?> ticks = ticker.scheduleAtFixedRate(
                () -> diagnostics.reportProgress("reporting: " + stage.get()),
                PROGRESS_INTERVAL_NANOS,
                PROGRESS_INTERVAL_NANOS,
                TimeUnit.NANOSECONDS);
        try {
            SweepResults stored = ResultsReader.readResults(stores, request.all(), diagnostics);
            SweepResults shown = request.selectResults(stored);
            // The costs of one directory do not apply to merged results.
            StoredCosts costs =
                    stores.size() == 1 ? StoredCosts.readCosts(stores.get(0), diagnostics) : StoredCosts.NONE;
            SweepStatistics statistics = ReportWriter.writeReport(
                    shown,
                    request.createAnalysisOptions(costs, shown, diagnostics),
                    directories,
                    request.plots(),
                    request.layout(),
                    stageRecorder);
            Json.writeFile(
                    directories.results().resolve(StoredReportRequest.FILE_NAME),
                    StoredReportRequest.of(request, stores.size()));
            List<ViewWriter.ViewRequest> views = stores.size() == 1 && request.coversExperiment()
                    ? readViews(stores.get(0), diagnostics)
                    : List.of();
            if (!views.isEmpty()) {
                stage.set("the views");
                ViewWriter.writeViews(views, costs, stored, statistics, directories, request.plots(), diagnostics);
            }
            return new ReportedSweep(shown, statistics, stored.countFailures());
        } finally {
            ticks.cancel(false);
            ticker.shutdown();
        }
    }

    /**
     * Reads the views from source.json in {@code store}. A malformed file causes only a warning, since the runs do not
     * depend on it.
     */
    private static List<ViewWriter.ViewRequest> readViews(Path store, Diagnostics diagnostics) {
        try {
            return ExperimentSource.readSource(store)
                    .map(source -> ExperimentFile.parse(
                                    String.valueOf(source.resolveFile(store).getFileName()), source.text())
                            .views())
                    .orElse(List.of())
                    .stream()
                    .map(view -> new ViewWriter.ViewRequest(
                            view.name(),
                            ReportRequest.ofSelection(view.select(), view.baseline(), view.at()),
                            view.figure(),
                            view.location().toString()))
                    .toList();
        } catch (InputException e) {
            diagnostics.warn("any views of the experiment are left out: " + e.getMessage());
            return List.of();
        }
    }
}
