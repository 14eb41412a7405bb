package org.cliquebench.report;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cliquebench.analysis.AnalysisOptions;
import org.cliquebench.experiment.plan.TuningObjective;
import org.cliquebench.io.InputFile;
import org.cliquebench.results.BudgetTruncation;
import org.cliquebench.results.NamePattern;
import org.cliquebench.results.PublishedResult;
import org.cliquebench.results.ResultsFilter;
import org.cliquebench.results.StoredCosts;
import org.cliquebench.results.SweepResults;
import org.cliquebench.util.Diagnostics;

/**
 * The options of a report. The components are the keys of report.json, except for {@code plots}.
 *
 * @param all whether to include runs that the experiment no longer includes, and earlier solver versions
 * @param select the {@link NamePattern}s of the configurations and instances to keep
 * @param labels for each new label, the pattern of the configuration that it renames
 * @param at a smaller budget at which the stored traces are evaluated
 * @param winner the configuration that a tuning selected
 * @param aim the objective of a tuning, by which its held-out runs are compared
 */
@JsonInclude(JsonInclude.Include.NON_ABSENT)
public record ReportRequest(
        @JsonIgnore boolean plots,
        boolean all,
        List<String> select,
        Map<String, String> labels,
        Optional<String> baseline,
        Optional<PublishedFile> published,
        Optional<String> at,
        Optional<AnalysisOptions.TuningWinner> winner,
        Optional<TuningObjective> aim,
        PaperTableLayout layout) {
    public ReportRequest {
        select = List.copyOf(select);
        labels.values().forEach(pattern -> requireNonNull(pattern, "labels"));
        requireNonNull(layout, "layout");
    }

    /** A file of published results, with its content as {@code text}. {@code name} is their default label. */
    public record PublishedFile(String name, String text) {
        public PublishedFile {
            requireNonNull(name, "name");
            requireNonNull(text, "text");
        }

        public static PublishedFile readFile(Path file, Diagnostics diagnostics) {
            return new PublishedFile(String.valueOf(file.getFileName()), InputFile.readText(file, null, diagnostics));
        }
    }

    public static ReportRequest createDefaultRequest(boolean plots) {
        return ofSelection(List.of(), Optional.empty(), Optional.empty()).withPlots(plots);
    }

    public static ReportRequest ofSelection(List<String> select, Optional<String> baseline, Optional<String> at) {
        return new ReportRequest(
                false,
                false,
                select,
                Map.of(),
                baseline,
                Optional.empty(),
                at,
                Optional.empty(),
                Optional.empty(),
                PaperTableLayout.DEFAULT);
    }

    public ReportRequest withPlots(boolean enabled) {
        return new ReportRequest(enabled, all, select, labels, baseline, published, at, winner, aim, layout);
    }

    public ReportRequest withTuning(
            Optional<AnalysisOptions.TuningWinner> tuningWinner, Optional<TuningObjective> tuningAim) {
        return new ReportRequest(plots, all, select, labels, baseline, published, at, tuningWinner, tuningAim, layout);
    }

    /**
     * Returns whether {@code all}, {@code select} and {@code at} are unset, so the report has the experiment's runs.
     */
    public boolean coversExperiment() {
        return !all && select.isEmpty() && at.isEmpty();
    }

    /**
     * Applies {@code labels}, {@code select} and {@code at} to {@code stored}, in that order, so that patterns can
     * match the new labels.
     */
    public SweepResults selectResults(SweepResults stored) {
        Map<String, NamePattern> patterns = new LinkedHashMap<>();
        labels.forEach((label, pattern) -> patterns.put(label, new NamePattern(pattern)));
        SweepResults selected = ResultsFilter.selectResults(
                ResultsFilter.applyLabels(stored, patterns),
                select.stream().map(NamePattern::new).toList());
        return at.map(budget -> BudgetTruncation.truncateResults(selected, budget))
                .orElse(selected);
    }

    /**
     * Returns the analysis options. Omits {@code costs} if {@code at} is set, and {@code winner} if {@code baseline} is
     * set or {@link #coversExperiment} is false.
     */
    public AnalysisOptions createAnalysisOptions(StoredCosts costs, SweepResults shown, Diagnostics diagnostics) {
        return new AnalysisOptions(
                baseline.map(pattern ->
                        new NamePattern(pattern).findUniqueConfiguration("--baseline", shown.configurations())),
                published
                        .map(file -> PublishedResult.parse(file.name(), file.text(), shown, diagnostics))
                        .orElse(List.of()),
                winner.filter(_ -> coversExperiment() && baseline.isEmpty()),
                aim,
                at.isEmpty() ? costs : StoredCosts.NONE);
    }
}
