package org.cliquebench.report.plot;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cliquebench.analysis.ConfigurationSelector;
import org.cliquebench.analysis.Contrast;
import org.cliquebench.analysis.Leaderboard;
import org.cliquebench.report.plot.ChartSpec.PanelGrid;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.SweepResults;
import org.cliquebench.stats.Interval;
import org.cliquebench.util.NumberFormatter;

/** Plots each configuration's difference from the best or the baseline, with its interval, like the rliable library. */
public final class ContrastPlot {
    private static final int MAX_ROWS = 10;
    private static final int MIN_PANEL_WIDTH = 150;
    /**
     * An interval is an outlier, and is excluded from the axis range for legibility, if its minimum distance from the
     * null value exceeds this multiple of the other intervals' maximum.
     */
    private static final double OUTLIER_FACTOR = 4;

    private final List<LabeledConfiguration> configurations;
    private final FigureSelection selection;

    private ContrastPlot(List<LabeledConfiguration> configurations, FigureSelection selection) {
        this.configurations = configurations;
        this.selection = selection;
    }

    /** The {@code contrast} in the row at {@code index}, as that row's configuration relative to the reference. */
    private record Row(int index, Contrast contrast) {
        boolean isRatio() {
            return contrast.timeRatio() != null;
        }

        double getEstimate() {
            return contrast.toReversedEffectSize();
        }

        /** Returns the estimate under the null hypothesis: 1 for a ratio, and 0 for a difference. */
        double getNullValue() {
            return isRatio() ? 1 : 0;
        }

        /** Returns the interval bounds of {@code contrast}, or its estimate twice if it has no interval. */
        DoubleStream streamBounds() {
            Interval interval = contrast.toReversedInterval();
            return interval == null
                    ? DoubleStream.of(getEstimate(), getEstimate())
                    : DoubleStream.of(interval.low(), interval.high());
        }

        /** Returns the distances of {@link #streamBounds} from {@link #getNullValue}, in log scale for a ratio. */
        DoubleSummaryStatistics computeDistances() {
            return streamBounds()
                    .map(bound -> Math.abs(isRatio() ? Math.log(bound) : bound))
                    .summaryStatistics();
        }

        ContrastMarker getMarker() {
            return ContrastMarker.ofTestedGraphs(contrast);
        }
    }

    /** A leaderboard with the {@code title} of its panel. */
    public record TitledLeaderboard(String title, SweepResults results, Leaderboard board) {}

    /** Returns a figure with a panel for each of {@code leaderboards}, on one scale, with a row per configuration. */
    public static Optional<Figure> createSideBySideFigure(String name, List<TitledLeaderboard> leaderboards) {
        List<TitledLeaderboard> views = leaderboards.stream()
                .filter(view -> !view.board.contrasts().isEmpty())
                .toList();
        if (views.isEmpty()) {
            return Optional.empty();
        }
        List<LabeledConfiguration> configurations = sortConfigurationsByValue(views.stream()
                .flatMap(view -> view.results.configurations().stream())
                .distinct()
                .toList());
        SweepResults results = views.getFirst().results;
        ContrastPlot plot = new ContrastPlot(
                configurations,
                FigureSelection.of(results, ConfigurationSelector.of(results, Optional.empty(), Optional.empty())));
        List<Row> allRows = views.stream()
                .flatMap(view -> plot.createRows(view.board.contrasts()).stream())
                .toList();
        ChartAxis yAxis = ChartAxis.ofRows(
                configurations.stream().map(LabeledConfiguration::label).toList());
        List<ChartPanel> panels = views.stream()
                .map(view -> plot.createPanel(
                        List.of(view.title), yAxis, view.board, plot.createRows(view.board.contrasts()), allRows))
                .toList();
        List<SeriesStyle> legend = createLegend(views.stream().map(TitledLeaderboard::board), allRows);
        return Optional.of(new Figure(name, name, "", PanelGrid.ofRows(panels, legend, MIN_PANEL_WIDTH)));
    }

    static Optional<Figure> createFigure(Leaderboard board, FigureSelection selection) {
        if (board.contrasts().isEmpty()) {
            return Optional.empty();
        }
        List<LabeledConfiguration> configurations =
                ConfigurationSelector.of(board).selectConfigurations(MAX_ROWS);
        ContrastPlot plot = new ContrastPlot(configurations, selection);
        List<Row> allRows = plot.createRows(board.listPrimaryContrasts());
        Collection<List<Row>> groups = allRows.stream()
                .collect(groupingBy(Row::isRatio, TreeMap::new, toList()))
                .values();
        boolean hasOutliers =
                groups.stream().anyMatch(rows -> excludeOutliers(rows).size() < rows.size());
        String reference = ContrastMarker.ofReference(board).label;
        String caption = "Each configuration against the " + reference
                + ", with its interval. Left of the line is better."
                + (groups.size() > 1 ? " Those that reach the best value in every run are compared by time." : "")
                + (hasOutliers ? " An arrow marks a value outside the range of the axis." : "")
                + (configurations.size() < board.entries().size()
                        ? " Of " + board.entries().size() + " configurations, " + configurations.size()
                                + " are shown: each solver's best, and the next best."
                        : "");
        ChartAxis yAxis = ChartAxis.ofRows(selection.getShortLabels(configurations));
        List<ChartPanel> panels = groups.stream()
                .map(rows -> plot.createPanel(List.of(), yAxis, board, rows, excludeOutliers(rows)))
                .toList();
        ChartSpec chart = PanelGrid.ofRows(panels, createLegend(Stream.of(board), allRows), MIN_PANEL_WIDTH);
        Figure figure = new Figure("contrasts", "Differences from the " + reference, caption, chart);
        return Optional.of(figure.withLabelKey(configurations, selection.labels()));
    }

    private static List<SeriesStyle> createLegend(Stream<Leaderboard> boards, List<Row> rows) {
        return ContrastMarker.createLegend(Stream.concat(
                boards.map(ContrastMarker::ofReference), rows.stream().map(Row::getMarker)));
    }

    private List<Row> createRows(List<Contrast> contrasts) {
        return configurations.stream()
                .flatMap(configuration -> contrasts.stream()
                        .filter(contrast -> contrast.second().equals(configuration.label()))
                        .map(contrast -> new Row(configurations.indexOf(configuration), contrast)))
                .toList();
    }

    /** Returns {@code rows} without outliers. Keeps at least half of them, including all that are not significant. */
    private static List<Row> excludeOutliers(List<Row> rows) {
        List<Row> sorted = rows.stream()
                .sorted(comparingDouble(row -> row.computeDistances().getMax()))
                .toList();
        for (int count = (rows.size() + 1) / 2; count < rows.size(); count++) {
            double threshold =
                    OUTLIER_FACTOR * sorted.get(count - 1).computeDistances().getMax();
            Predicate<Row> isOutlier = row -> row.getMarker() != ContrastMarker.NOT_SIGNIFICANT
                    && row.computeDistances().getMin() > threshold;
            if (threshold > 0 && sorted.stream().skip(count).allMatch(isOutlier)) {
                return sorted.subList(0, count);
            }
        }
        return rows;
    }

    /**
     * Sorts {@code configurations} numerically if their labels differ only in a numeric suffix, else keeps their order.
     */
    private static List<LabeledConfiguration> sortConfigurationsByValue(List<LabeledConfiguration> configurations) {
        String numberPattern = "(?<==)-?\\d+(\\.\\d+)?$";
        String prefix = configurations.getFirst().label().replaceFirst(numberPattern, "");
        Function<LabeledConfiguration, BigDecimal> toValue =
                configuration -> new BigDecimal(configuration.label().substring(prefix.length()));
        return configurations.stream()
                        .allMatch(configuration -> configuration.label().matches(Pattern.quote(prefix) + numberPattern))
                ? configurations.stream().sorted(comparing(toValue)).toList()
                : configurations;
    }

    /** Returns a panel of {@code rows}, whose horizontal axis covers {@code rowsInRange} and the null value. */
    private ChartPanel createPanel(
            List<String> title, ChartAxis yAxis, Leaderboard board, List<Row> rows, List<Row> rowsInRange) {
        double nullValue = rows.getFirst().getNullValue();
        DoubleSummaryStatistics range =
                rowsInRange.stream().flatMapToDouble(Row::streamBounds).summaryStatistics();
        range.accept(nullValue);
        DoubleStream bounds = DoubleStream.of(range.getMin(), range.getMax());
        ContrastMarker reference = ContrastMarker.ofReference(board);
        ChartAxis xAxis = rows.getFirst().isRatio()
                ? ChartAxis.ofLogarithmic(board.getSpeedName() + " ratio to the " + reference.label, bounds)
                : ChartAxis.ofLinear("extra gap (% points)", bounds);
        List<PlotLayer> layers = new ArrayList<>();
        SeriesStyle ruleStyle = SeriesStyle.ofSolidLine(TextRenderer.TEXT_COLOR, 1);
        layers.add(PlotLayer.ofVerticalSegment(
                nullValue, (configurations.size() - 1) / 2.0, configurations.size() / 2.0, ruleStyle));
        SeriesStyle referenceStyle = reference.toStyle(selection.getRowColor(board.reference()));
        layers.add(PlotLayer.ofMarker(nullValue, configurations.indexOf(board.reference()), referenceStyle));
        for (Row row : rows) {
            SeriesStyle style = row.getMarker().toStyle(selection.getRowColor(configurations.get(row.index)));
            if (row.streamBounds().allMatch(bound -> range.getMin() <= bound && bound <= range.getMax())) {
                layers.add(PlotLayer.ofLine(
                        row.streamBounds()
                                .mapToObj(x -> new DataPoint(x, row.index))
                                .toList(),
                        style));
                layers.add(PlotLayer.ofMarker(row.getEstimate(), row.index, style));
            } else {
                DataPoint edge = new DataPoint(xAxis.clampValue(row.getEstimate()), row.index);
                layers.add(new PlotLayer(PlotLayer.Geometry.TEXT, List.of(edge), style.withLabel(formatOutlier(row))));
            }
        }
        return new ChartPanel(title, xAxis, yAxis, layers);
    }

    /** Returns the estimate of {@code row} with its marker and an arrow. */
    private static String formatOutlier(Row row) {
        String estimate = NumberFormatter.formatSignificantDigits(row.getEstimate()) + (row.isRatio() ? "×" : "");
        String marker = row.getMarker() == ContrastMarker.SIGNIFICANT ? "●" : "";
        return row.getEstimate() > row.getNullValue() ? estimate + " " + marker + "→" : "←" + marker + " " + estimate;
    }
}
