package org.cliquebench.regression.gate;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.cliquebench.experiment.store.ExperimentManifest;
import org.cliquebench.io.Json;
import org.cliquebench.io.OutputFile;
import org.cliquebench.report.ReportDocument;
import org.cliquebench.report.ReportWriter;
import org.cliquebench.report.plot.ComparisonScatterPlot;
import org.cliquebench.report.plot.Figure;
import org.cliquebench.report.plot.RenderedFigure;
import org.cliquebench.stats.Comparison;
import org.cliquebench.stats.Interval;
import org.cliquebench.stats.OptimizationObjective;
import org.cliquebench.stats.Verdict;
import org.cliquebench.util.Diagnostics;
import org.jspecify.annotations.Nullable;

/** Writes the gate of two results directories as compare.html, compare.md, compare.json and a scatter plot. */
public record ComparisonWriter(RegressionGate gate, String experimentName) {
    private record StoredComparison(
            int formatVersion, boolean passed, String summary, List<String> notes, List<StoredRow> rows) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    private record StoredRow(
            @Nullable String instance,
            String configuration,
            boolean identical,
            @Nullable String runs,
            Map<String, StoredMeasurement> measures,
            String verdict) {}

    private record StoredMeasurement(
            double before,
            double after,
            double percent,
            @Nullable Interval interval,
            double p,
            double adjustedP,
            String verdict) {}

    /** Writes the files to {@code directory}, and returns the path of compare.html. */
    public Path writeFiles(Path directory, Diagnostics diagnostics) {
        GateRenderer renderer = new GateRenderer(gate);
        Json.writeFile(
                directory.resolve("compare.json"),
                new StoredComparison(
                        ExperimentManifest.FORMAT_VERSION,
                        gate.isPassed(),
                        renderer.formatSummary(ComparisonWriter::toStoredLabel),
                        gate.notes(),
                        gate.rows().stream().map(ComparisonWriter::toStoredRow).toList()));
        OutputFile.writeFile(directory.resolve("compare.md"), renderer.renderMarkdown());
        List<RenderedFigure> figures = ReportWriter.renderFigures(() -> List.of(createScatterPlot()), diagnostics);
        ReportWriter.writeFigures(directory.resolve("plots"), figures);
        ReportDocument document = new ReportDocument()
                .addTitle(experimentName + ": old against new")
                .addEmphasizedParagraph(renderer.formatSummary(Verdict::toString))
                .addList(gate.notes())
                .addFigures(figures)
                .addSection("cells", "Every cell")
                .addParagraph(
                        "A run succeeds if it reaches the best-known value, or the best value in either directory if none is known. A verdict names its metrics. \"Inconclusive\" means that a change as large as the threshold is neither significant nor excluded.")
                .addTable(renderer.createTable(Integer.MAX_VALUE));
        Path page = directory.resolve("compare.html");
        OutputFile.writeFile(page, document.toHtmlPage(experimentName + ": cliquebench comparison"));
        return page;
    }

    private static StoredRow toStoredRow(GateRow row) {
        GateRow.CellSubject cell = (GateRow.CellSubject) row.subject();
        Map<String, StoredMeasurement> measurements = new LinkedHashMap<>();
        for (MetricComparison measurement : row.measurements()) {
            Comparison comparison = measurement.comparison();
            measurements.put(
                    measurement.metric(),
                    new StoredMeasurement(
                            comparison.baselineMean(),
                            comparison.candidateMean(),
                            comparison.estimate(),
                            comparison.interval(),
                            comparison.p(),
                            measurement.adjustedP(),
                            toStoredLabel(measurement.getVerdict())));
        }
        return new StoredRow(
                cell.instance(),
                cell.configuration(),
                cell.isIdentical(),
                cell.sampleSizes(),
                measurements,
                toStoredLabel(row.getVerdict()));
    }

    private static String toStoredLabel(Verdict verdict) {
        return verdict == Verdict.INCONCLUSIVE ? "cannot tell" : verdict.toString();
    }

    private Figure createScatterPlot() {
        return ComparisonScatterPlot.createFigure(List.of(
                new ComparisonScatterPlot("mean gap (%)", false, collectPoints(MetricComparison.VALUE)),
                new ComparisonScatterPlot("success (%)", false, collectPoints(MetricComparison.SUCCESS)),
                new ComparisonScatterPlot("time of a run (s)", true, collectPoints(MetricComparison.TIME)),
                new ComparisonScatterPlot("time of a step (s)", true, collectPoints(MetricComparison.TIME_PER_STEP))));
    }

    /** Returns a point for each cell that has {@code metric}. Solution values are converted to gaps. */
    private List<ComparisonScatterPlot.Point> collectPoints(String metric) {
        List<ComparisonScatterPlot.Point> points = new ArrayList<>();
        for (GateRow row : gate.rows()) {
            OptimizationObjective objective = ((GateRow.CellSubject) row.subject()).objective();
            if (objective != null) {
                DoubleUnaryOperator convert = metric.equals(MetricComparison.VALUE) ? objective::toGap : mean -> mean;
                row.findMeasurement(metric)
                        .ifPresent(measurement -> points.add(new ComparisonScatterPlot.Point(
                                convert.applyAsDouble(measurement.comparison().baselineMean()),
                                convert.applyAsDouble(measurement.comparison().candidateMean()),
                                GateRenderer.toChangeMarker(measurement.getVerdict()))));
            }
        }
        return points;
    }
}
