package org.cliquebench.regression.history;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.store.RunEnvironment;
import org.cliquebench.io.FileNames;
import org.cliquebench.io.OutputFile;
import org.cliquebench.regression.gate.GateRenderer;
import org.cliquebench.regression.gate.RegressionThresholds;
import org.cliquebench.regression.source.BenchmarkMetric;
import org.cliquebench.regression.source.BenchmarkSnapshot;
import org.cliquebench.regression.source.MetricSeries;
import org.cliquebench.report.ReportDirectories;
import org.cliquebench.report.ReportDocument;
import org.cliquebench.report.ReportWriter;
import org.cliquebench.report.plot.ChangeMarker;
import org.cliquebench.report.plot.Figure;
import org.cliquebench.report.plot.RenderedFigure;
import org.cliquebench.report.plot.TimelinePlot;
import org.cliquebench.report.table.Table;
import org.cliquebench.util.Diagnostics;

/** A directory of snapshots, in chronological order. */
public final class SnapshotHistory {
    public static final String NAME = "benchmarks";

    private static final int MAX_PLOTTED_SNAPSHOT_COUNT = 30;

    private final List<BenchmarkSnapshot> snapshots;

    /** The observations of each series, converted to the unit of its latest observation. */
    private final Map<String, List<ChangePointDetector.SeriesObservation>> observations = new LinkedHashMap<>();

    private final Map<ChangePointDetector.SeriesObservation, ChangeMarker> marks = new HashMap<>();
    private final Table changes = new Table()
            .addTextColumn("Commit")
            .addTextColumn("Benchmark")
            .addTextColumn("Mode")
            .addNumberColumn("Change, %")
            .addTextColumn("Verdict")
            .addTextColumn("How")
            .addTextColumn("Caution");

    /**
     * Detects change points in all snapshots of {@code directory}. Only the latest {@link #MAX_PLOTTED_SNAPSHOT_COUNT}
     * are plotted.
     */
    public SnapshotHistory(Path directory, RegressionThresholds thresholds, Diagnostics diagnostics) {
        List<BenchmarkSnapshot> all = Files.exists(directory) ? readSnapshots(directory, diagnostics) : List.of();
        if (all.isEmpty()) {
            throw new InputException(directory + " contains no snapshots; 'cliquebench bench' adds one");
        }
        snapshots = all;
        for (int i = 0; i < all.size(); i++) {
            for (MetricSeries series : all.get(i).listSeries()) {
                observations
                        .computeIfAbsent(series.key(), key -> new ArrayList<>())
                        .add(new ChangePointDetector.SeriesObservation(i, series));
            }
        }
        observations.values().forEach(row -> {
            MetricSeries latest = getLatestSeries(row);
            row.replaceAll(observation -> new ChangePointDetector.SeriesObservation(
                    observation.snapshot(), observation.series().withUnitOf(latest)));
        });
        int timedSeriesCount = (int) observations.values().stream()
                .filter(row -> getLatestSeries(row).measure() == BenchmarkMetric.SPEED)
                .count();
        ChangePointDetector detector = new ChangePointDetector(all, thresholds);
        observations.values().stream()
                .flatMap(row -> detector.detectChangePoints(row, timedSeriesCount).stream())
                .sorted(Comparator.comparingInt(changePoint -> changePoint.to().snapshot()))
                .forEach(this::addChangePoint);
    }

    /** Returns a file name for {@code snapshot} that sorts chronologically. */
    public static String createFileName(BenchmarkSnapshot snapshot) {
        return FileNames.sanitizeName(String.valueOf(snapshot.time()).replace(":", "") + "-" + snapshot.formatLabel())
                + ".json";
    }

    public Table getChangeTable() {
        return changes;
    }

    /** Writes history.html and its plots to {@code directories}, and returns the page's path. */
    public Path writePage(ReportDirectories directories, Diagnostics diagnostics) {
        List<RenderedFigure> figures = ReportWriter.renderFigures(this::createFigures, diagnostics);
        ReportWriter.writeFigures(directories.plots(), figures);
        Table list = new Table()
                .addTextColumn("Commit")
                .addTextColumn("Taken")
                .addTextColumn("Profile")
                .addTextColumn("Java")
                .addTextColumn("CPU")
                .addNumberColumn("Failures");
        for (BenchmarkSnapshot snapshot : snapshots) {
            RunEnvironment machine = requireNonNull(snapshot.environment());
            list.addRow(
                    snapshot.formatLabel(),
                    snapshot.time(),
                    snapshot.profile(),
                    machine.java(),
                    machine.cpu(),
                    snapshot.failures().size());
        }
        ReportDocument history = new ReportDocument()
                .addTitle("Benchmark history")
                .addTableOfContents()
                .addSection("changes", "Changes")
                .addParagraph(
                        "A step happened between two snapshots, and a drift over several. A plus after a commit means that the working tree had changes.")
                .addTable(changes);
        if (changes.getRows().isEmpty()) {
            history.addParagraph("None is both large enough and significant.");
        }
        history.addSection("plots", "Plots")
                .addFigures(figures)
                .addSection("snapshots", "Snapshots")
                .addTable(list);
        Path page = directories.results().resolve("history.html");
        OutputFile.writeFile(page, history.toHtmlPage("cliquebench: benchmark history"));
        return page;
    }

    private void addChangePoint(ChangePointDetector.ChangePoint changePoint) {
        marks.put(changePoint.to(), GateRenderer.toChangeMarker(changePoint.verdict()));
        String since = snapshots.get(changePoint.from().snapshot()).formatLabel();
        changes.addRow(
                snapshots.get(changePoint.to().snapshot()).formatLabel(),
                changePoint.to().series().name(),
                changePoint.to().series().mode(),
                changePoint.percent(),
                changePoint.verdict().toString(),
                (changePoint.gradual() ? "a drift since " : "a step from ") + since,
                changePoint.conditionsDiffer() ? "the machines or settings differ" : null);
    }

    /** Returns a figure for each benchmark class, and one for each solver's quality. */
    private List<Figure> createFigures() {
        int first = Math.max(0, snapshots.size() - MAX_PLOTTED_SNAPSHOT_COUNT);
        Map<String, List<TimelinePlot.Line>> groups = new LinkedHashMap<>();
        for (List<ChangePointDetector.SeriesObservation> row : observations.values()) {
            MetricSeries series = getLatestSeries(row);
            List<TimelinePlot.Point> points = row.stream()
                    .filter(observation -> observation.snapshot() >= first)
                    .map(observation -> new TimelinePlot.Point(
                            observation.snapshot() - first,
                            observation.series().estimateMean(),
                            marks.getOrDefault(observation, ChangeMarker.NONE)))
                    .toList();
            String group = series.measure().isTimed()
                    ? "speed-" + series.name().replaceFirst("\\.[^. ]*( .*)?$", "")
                    : "quality-" + series.name().replaceFirst(" .*", "");
            String unit = series.measure() == BenchmarkMetric.BOUND ? "bound" : series.unit();
            if (!points.isEmpty()) {
                groups.computeIfAbsent(group, key -> new ArrayList<>())
                        .add(new TimelinePlot.Line(
                                series.name(),
                                unit + (series.largerIsBetter() ? ", higher is better" : ", lower is better"),
                                points));
            }
        }
        List<String> commits = snapshots.stream()
                .skip(first)
                .map(BenchmarkSnapshot::formatLabel)
                .toList();
        return groups.entrySet().stream()
                .map(group -> TimelinePlot.createFigure(group.getKey(), commits, group.getValue()))
                .toList();
    }

    private static MetricSeries getLatestSeries(List<ChangePointDetector.SeriesObservation> row) {
        return row.getLast().series();
    }

    private static List<BenchmarkSnapshot> readSnapshots(Path directory, Diagnostics diagnostics) {
        List<BenchmarkSnapshot> snapshots = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(directory, "*.json")) {
            for (Path file : files) {
                try {
                    BenchmarkSnapshot snapshot = BenchmarkSnapshot.readFile(file);
                    if (snapshot.time() == null || snapshot.environment() == null) {
                        throw new InputException(file + ": plain JMH JSON has no commit or time");
                    }
                    snapshots.add(snapshot);
                } catch (InputException e) {
                    diagnostics.warn(e.getMessage() + "; it is skipped");
                }
            }
        } catch (IOException e) {
            throw InputException.cannot("list", directory, e);
        }
        snapshots.sort(
                Comparator.comparing(snapshot -> String.valueOf(snapshot.time()).replace("Z", "")));
        return snapshots;
    }
}
