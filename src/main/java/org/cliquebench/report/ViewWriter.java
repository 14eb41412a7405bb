package org.cliquebench.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cliquebench.analysis.Contrast;
import org.cliquebench.analysis.CostEstimate;
import org.cliquebench.analysis.Leaderboard;
import org.cliquebench.analysis.ReportFinding;
import org.cliquebench.analysis.SweepStatistics;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.store.ExperimentManifest;
import org.cliquebench.io.Json;
import org.cliquebench.io.OutputFile;
import org.cliquebench.report.plot.ContrastPlot;
import org.cliquebench.report.plot.Figure;
import org.cliquebench.results.ResultsFilter;
import org.cliquebench.results.StoredCosts;
import org.cliquebench.results.SweepResults;
import org.cliquebench.util.Diagnostics;

/** Evaluates the views of an experiment file, and writes files that are small enough to commit. */
public final class ViewWriter {
    private ViewWriter() {}

    /** A view's report options, and its location in the experiment file. */
    public record ViewRequest(String name, ReportRequest request, Optional<String> figure, String sourceLocation) {}

    /** The content of views.json. */
    record ViewsFile(int formatVersion, String name, List<Entry> views) {}

    /** One view in views.json. Its keys have the same meaning as in statistics.json. */
    record Entry(
            String name,
            long runs,
            long failedRuns,
            long missingRuns,
            List<String> findings,
            List<Leaderboard.Entry> leaderboard,
            List<Contrast> contrasts,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Contrast> timeContrasts,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<CostEstimate> costs) {}

    private record ViewResult(ViewRequest view, SweepResults results, SweepStatistics statistics) {
        List<String> formatFindings() {
            return statistics
                    .streamFindings(ReportFinding.Kind.ANSWER)
                    .map(FindingFormatter::formatFinding)
                    .toList();
        }

        Entry toEntry() {
            return new Entry(
                    view.name(),
                    statistics.runs(),
                    statistics.failedRuns(),
                    statistics.missingRuns(),
                    formatFindings(),
                    statistics.leaderboard(),
                    statistics.contrasts(),
                    statistics.timeContrasts(),
                    statistics.costs().stream()
                            .filter(cost -> cost.task() == null)
                            .toList());
        }

        Stream<ContrastPlot.TitledLeaderboard> streamPanels() {
            return statistics.leaderboards().overall().stream()
                    .map(board -> new ContrastPlot.TitledLeaderboard(view.name(), results, board));
        }
    }

    /** Writes {@code views}. Skips, with a warning, each view that cannot be evaluated on {@code storedResults}. */
    public static void writeViews(
            List<ViewRequest> views,
            StoredCosts costs,
            SweepResults storedResults,
            SweepStatistics overallStatistics,
            ReportDirectories directories,
            boolean plots,
            Diagnostics diagnostics) {
        List<ViewResult> viewResults = new ArrayList<>();
        for (ViewRequest view : views) {
            try {
                ReportRequest request = view.request();
                SweepResults selectedResults =
                        ResultsFilter.withoutSharedParameters(request.selectResults(storedResults));
                viewResults.add(new ViewResult(
                        view,
                        selectedResults,
                        SweepStatistics.of(
                                selectedResults,
                                request.createAnalysisOptions(costs, selectedResults, repeated -> {}))));
            } catch (InputException e) {
                diagnostics.warn(view.sourceLocation() + ": this view is left out: " + e.getMessage());
            }
        }
        Json.writeFile(
                directories.results().resolve("views.json"),
                new ViewsFile(
                        ExperimentManifest.FORMAT_VERSION,
                        storedResults.name(),
                        viewResults.stream().map(ViewResult::toEntry).toList()));
        OutputFile.writeFile(
                directories.results().resolve("views.md"),
                createPage(overallStatistics, viewResults).toMarkdown());
        ReportWriter.writeFigures(
                directories.plots().resolve("views"),
                plots ? ReportWriter.renderFigures(() -> createFigures(viewResults), diagnostics) : List.of());
    }

    private static ReportDocument createPage(SweepStatistics overallStatistics, List<ViewResult> viewResults) {
        ReportDocument page = new ReportDocument().addTitle(overallStatistics.name());
        for (ViewResult viewResult : viewResults) {
            page.addSection(viewResult.view.name(), viewResult.view.name())
                    .addEmphasizedList(viewResult.formatFindings())
                    .addTable(ContrastTables.createLeaderboard(viewResult.statistics, _ -> true))
                    .addTable(CostTable.of(viewResult.results, viewResult.statistics.costs()));
        }
        return page.addSection("runs", "The runs behind all the views")
                .addParagraph(ContrastTables.describeLeaderboardColumns(overallStatistics))
                .addList(overallStatistics
                        .streamFindings(ReportFinding.Kind.SCOPE)
                        .map(FindingFormatter::formatFinding)
                        .toList());
    }

    private static List<Figure> createFigures(List<ViewResult> viewResults) {
        return viewResults.stream()
                .filter(viewResult -> viewResult.view.figure().isPresent())
                .collect(groupingBy(viewResult -> viewResult.view.figure().orElseThrow(), LinkedHashMap::new, toList()))
                .entrySet()
                .stream()
                .map(figure -> ContrastPlot.createSideBySideFigure(
                        figure.getKey(),
                        figure.getValue().stream()
                                .flatMap(ViewResult::streamPanels)
                                .toList()))
                .flatMap(Optional::stream)
                .toList();
    }
}
