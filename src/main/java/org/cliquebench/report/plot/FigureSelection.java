package org.cliquebench.report.plot;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cliquebench.analysis.ConfigurationSelector;
import org.cliquebench.report.plot.ChartSpec.PanelGrid;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.ResultCell;
import org.cliquebench.results.ShortLabels;
import org.cliquebench.results.SweepResults;
import org.cliquebench.results.TaskResults;
import org.cliquebench.util.MessageFormatter;

/**
 * The subset of the results that fits in the figures. The tables and statistics.json are complete.
 *
 * @param tasks the instances that have a panel
 * @param rows the configurations that have a row, the best first
 * @param styles the configurations that have a line, in drawing order, so the highlighted ones are last
 */
record FigureSelection(
        SweepResults results,
        List<TaskResults> tasks,
        List<LabeledConfiguration> rows,
        Map<LabeledConfiguration, SeriesStyle> styles,
        ShortLabels labels) {
    static final int MAX_PANELS = 6;

    private static final int MAX_ROWS = 16;
    private static final int MAX_LINES = 40;
    /**
     * The highlighted line count if there are fewer solver families than this, and more than
     * {@link SeriesStyle#MAX_DISTINCT} configurations.
     */
    private static final int REDUCED_HIGHLIGHT_COUNT = 4;

    private static final int MARKERS_PER_CURVE = 3;

    static FigureSelection of(SweepResults results, ConfigurationSelector highlights) {
        long familyCount = results.configurations().stream()
                .map(LabeledConfiguration::getFamily)
                .distinct()
                .count();
        boolean reduced =
                results.configurations().size() > SeriesStyle.MAX_DISTINCT && familyCount < REDUCED_HIGHLIGHT_COUNT;
        int highlightCount = reduced ? REDUCED_HIGHLIGHT_COUNT : SeriesStyle.MAX_DISTINCT;
        ShortLabels labels = new ShortLabels(results.configurations());
        Map<LabeledConfiguration, SeriesStyle> highlighted =
                SeriesStyle.assignStyles(highlights.selectConfigurations(highlightCount), labels);
        Map<LabeledConfiguration, SeriesStyle> styles = new LinkedHashMap<>();
        highlights.selectConfigurations(MAX_LINES).stream()
                .filter(configuration -> !highlighted.containsKey(configuration))
                .forEach(configuration -> styles.put(configuration, SeriesStyle.ofBackground(configuration.label())));
        styles.putAll(highlighted);
        List<TaskResults> tasks = selectTasks(results.listMeasuredTasks(), MAX_PANELS);
        return new FigureSelection(results, tasks, highlights.selectConfigurations(MAX_ROWS), styles, labels);
    }

    /**
     * Returns up to {@code limit} of {@code tasks}, in their original order. Selects by the widest range of mean gaps,
     * then by the highest minimum mean gap.
     */
    static List<TaskResults> selectTasks(List<TaskResults> tasks, int limit) {
        Map<TaskResults, Double> costs = new HashMap<>();
        for (TaskResults task : tasks) {
            DoubleSummaryStatistics gaps = task.getCells().values().stream()
                    .mapToDouble(cell -> task.getGaps(cell).mean())
                    .summaryStatistics();
            costs.put(task, gaps.getMin() - gaps.getMax() - gaps.getMin() / 1000);
        }
        List<TaskResults> selected = tasks.stream()
                .sorted(comparingDouble(task -> requireNonNull(costs.get(task))))
                .limit(limit)
                .toList();
        return tasks.stream().filter(selected::contains).toList();
    }

    static String describeOmittedTasks(List<TaskResults> shown, List<TaskResults> all) {
        return shown.size() == all.size()
                ? ""
                : " Of " + all.size() + " instances, the " + shown.size()
                        + " on which the configurations differ most are shown.";
    }

    String describeOmittedTasks() {
        return describeOmittedTasks(tasks, results.listMeasuredTasks());
    }

    String describeOmittedConfigurations(Collection<LabeledConfiguration> shown) {
        return shown.size() == results.configurations().size()
                ? ""
                : " Of " + results.configurations().size() + " configurations, " + shown.size()
                        + " are shown: each solver's best, the next best, and the worst.";
    }

    /** Returns a figure of {@code panels} with the legend of {@link #styles}, or nothing if {@code panels} is empty. */
    Optional<Figure> createLineFigure(String name, String title, String caption, List<ChartPanel> panels) {
        List<SeriesStyle> legend = new ArrayList<>(getHighlightedStyles());
        if (legend.size() < styles.size()) {
            legend.add(SeriesStyle.ofBackground(MessageFormatter.formatCount(styles.size() - legend.size(), "other")));
        }
        String fullCaption = caption + describeOmittedConfigurations(styles.keySet());
        return Optional.of(new Figure(name, title, fullCaption, new PanelGrid(panels, legend)))
                .filter(_ -> !panels.isEmpty())
                .map(figure -> figure.withLabelKey(
                        styles.keySet().stream().filter(this::isHighlighted).toList(), labels));
    }

    /**
     * Returns the line of {@code configuration} through {@code steps}, and markers evenly spaced on a logarithmic axis.
     * Each configuration's markers have a different offset, so that coinciding curves remain visible.
     */
    List<PlotLayer> createCurve(LabeledConfiguration configuration, List<DataPoint> steps) {
        SeriesStyle style = getStyle(configuration);
        if (style.isBackground()) {
            return List.of(PlotLayer.ofLine(steps, style));
        }
        double offset = (getHighlightedStyles().indexOf(style) + 0.5)
                / getHighlightedStyles().size();
        double start = steps.getFirst().x();
        List<DataPoint> markers = new ArrayList<>();
        for (int i = 0; i < MARKERS_PER_CURVE; i++) {
            double x = start * Math.pow(steps.getLast().x() / start, (i + offset) / MARKERS_PER_CURVE);
            steps.reversed().stream()
                    .filter(point -> point.x() <= x)
                    .findFirst()
                    .ifPresent(point -> markers.add(new DataPoint(x, point.y())));
        }
        return List.of(PlotLayer.ofLine(steps, style), PlotLayer.ofMarkers(markers, style));
    }

    /**
     * Returns the color of the best line of {@code configuration}'s solver. Rows may share a color: they have labels.
     */
    Color getRowColor(LabeledConfiguration configuration) {
        Color color = styles.keySet().stream()
                .filter(other -> isHighlighted(other) && other.getSolver().equals(configuration.getSolver()))
                .map(other -> getStyle(other).color())
                .findFirst()
                .orElseGet(() -> ColorPalette.getSolverColor(configuration.getSolver()));
        return new TaggedColor(color, configuration.label());
    }

    boolean isHighlighted(LabeledConfiguration configuration) {
        return styles.containsKey(configuration) && !getStyle(configuration).isBackground();
    }

    SeriesStyle getStyle(LabeledConfiguration configuration) {
        return requireNonNull(styles.get(configuration));
    }

    List<String> getShortLabels(List<LabeledConfiguration> configurations) {
        return configurations.stream()
                .map(LabeledConfiguration::label)
                .map(labels::shortenLabel)
                .toList();
    }

    /** Returns the cells of {@code task} whose configurations have a line. */
    List<ResultCell> getCells(TaskResults task) {
        return styles.keySet().stream()
                .filter(task.getCells()::containsKey)
                .map(task::getCell)
                .toList();
    }

    private List<SeriesStyle> getHighlightedStyles() {
        return styles.values().stream().filter(style -> !style.isBackground()).toList();
    }
}
