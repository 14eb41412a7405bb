package org.cliquebench.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.cliquebench.analysis.AnalysisOptions;
import org.cliquebench.analysis.SweepStatistics;
import org.cliquebench.io.Json;
import org.cliquebench.io.OutputFile;
import org.cliquebench.report.plot.Figure;
import org.cliquebench.report.plot.FigureFactory;
import org.cliquebench.report.plot.RenderedFigure;
import org.cliquebench.report.plot.TextRenderer;
import org.cliquebench.report.table.CsvFormatter;
import org.cliquebench.report.table.LatexTableFormatter;
import org.cliquebench.report.table.Table;
import org.cliquebench.report.table.TextTableFormatter;
import org.cliquebench.results.SweepResults;
import org.cliquebench.util.Diagnostics;

/** Writes all report files. Statistics and tables are written first, so a plotting exception cannot prevent them. */
public final class ReportWriter {
    private static final String NO_FONTS =
            "No plots were drawn, because Java found no fonts. Install some (on Debian or Ubuntu: apt-get install"
                    + " fontconfig fonts-dejavu-core libharfbuzz0b), then run 'cliquebench report' on the results directory.";

    private ReportWriter() {}

    public static SweepStatistics writeReport(
            SweepResults results,
            AnalysisOptions analysisOptions,
            ReportDirectories directories,
            boolean plots,
            PaperTableLayout layout,
            Diagnostics diagnostics) {
        diagnostics.reportProgress("the statistics");
        SweepStatistics statistics = SweepStatistics.of(results, analysisOptions);
        statistics
                .possibleRecords()
                .forEach(record -> Json.writeFile(directories.results().resolve(record.certificate()), record.run()));
        Json.writeFile(directories.results().resolve("statistics.json"), StatisticsFile.of(statistics));
        diagnostics.reportProgress("the tables");
        CsvExporter.writeTraces(results, directories.results().resolve("traces.csv"));
        CsvExporter.writeRuns(results, directories.results().resolve("runs.csv"));
        List<ReportTables.TitledTable> tables = new ReportTables(results, statistics).createTables(layout);
        Map<String, byte[]> tableFiles = new LinkedHashMap<>();
        tables.forEach(titled -> tableFiles.putAll(formatTableFiles(titled.name(), titled.table())));
        GeneratedFileWriter.replaceFiles(directories.results().resolve("tables"), tableFiles);

        List<RenderedFigure> figures = plots
                ? renderFiguresWithProgress(() -> FigureFactory.createFigures(results, statistics), diagnostics)
                : List.of();
        writeFigures(directories.plots(), figures);
        diagnostics.reportProgress("the page");
        String noFiguresReason =
                !plots ? "Plots were turned off." : TextRenderer.hasFonts() ? "There is nothing to plot." : NO_FONTS;
        String experiment = ReplayCommand.findExperimentPath(directories.results());
        ReportPage page = new ReportPage(results, statistics, layout, experiment);
        OutputFile.writeFile(
                directories.results().resolve("report.html"), page.toHtml(tables, figures, noFiguresReason));
        return statistics;
    }

    /** Renders {@code figures} without reporting progress. If there are no fonts, warns and returns an empty list. */
    public static List<RenderedFigure> renderFigures(Supplier<List<Figure>> figures, Diagnostics diagnostics) {
        return renderFiguresWithProgress(figures, diagnostics.withoutProgress());
    }

    private static List<RenderedFigure> renderFiguresWithProgress(
            Supplier<List<Figure>> figures, Diagnostics diagnostics) {
        if (!TextRenderer.hasFonts()) {
            diagnostics.warn(NO_FONTS);
            return List.of();
        }
        List<Figure> specifications = figures.get();
        AtomicInteger startedCount = new AtomicInteger();
        return specifications.parallelStream()
                .map(figure -> {
                    diagnostics.reportProgress(
                            "figure " + startedCount.incrementAndGet() + " of " + specifications.size());
                    return RenderedFigure.of(figure);
                })
                .toList();
    }

    public static void writeFigures(Path directory, List<RenderedFigure> figures) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        figures.forEach(figure -> files.putAll(figure.files()));
        GeneratedFileWriter.replaceFiles(directory, files);
    }

    public static Map<String, byte[]> formatTableFiles(String name, Table table) {
        return new TreeMap<>(Map.of(
                name + ".md", TextTableFormatter.formatMarkdown(table).getBytes(UTF_8),
                name + ".csv", CsvFormatter.formatTable(table).getBytes(UTF_8),
                name + ".tex", LatexTableFormatter.formatTable(table).getBytes(UTF_8)));
    }
}
