package org.cliquebench.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static org.cliquebench.analysis.PaperStatistics.hasReference;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.cliquebench.analysis.CellStatistics;
import org.cliquebench.analysis.Contrast;
import org.cliquebench.analysis.Leaderboard;
import org.cliquebench.analysis.Leaderboards;
import org.cliquebench.analysis.PaperStatistics;
import org.cliquebench.analysis.SweepStatistics;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.instance.catalog.CatalogueEntry;
import org.cliquebench.instance.catalog.InstanceCatalogue;
import org.cliquebench.report.table.Table;
import org.cliquebench.results.GapSample;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.PaperColumn;
import org.cliquebench.results.PublishedResult;
import org.cliquebench.results.ShortLabels;
import org.cliquebench.results.SweepResults;
import org.cliquebench.results.TaskMetadata;
import org.cliquebench.results.TaskResults;
import org.cliquebench.util.NumberFormatter;
import org.jspecify.annotations.Nullable;

/** The publication table, in the layout of clique papers: a row for each graph, and a group of columns for each configuration. */
final class PaperTable {
    private final SweepResults results;
    private final SweepStatistics statistics;
    private final PaperTableLayout layout;
    private final Map<TaskKey, List<Contrast>> contrastsByTask;
    private final Map<LabeledConfiguration, PaperStatistics> measuredStatistics = new LinkedHashMap<>();
    private final Map<String, PaperStatistics> publishedStatistics = new LinkedHashMap<>();
    private final Table table = new Table();

    private PaperTable(
            SweepResults results,
            SweepStatistics statistics,
            List<LabeledConfiguration> configurations,
            PaperTableLayout layout) {
        this.results = results;
        this.statistics = statistics;
        this.layout = layout;
        this.contrastsByTask = statistics.instanceContrasts().stream()
                .collect(toMap(
                        Leaderboards.InstanceLeaderboard::getTask, Leaderboards.InstanceLeaderboard::getContrasts));
        Map<TaskKey, TaskResults> tasks = results.tasks().stream().collect(toMap(TaskResults::getKey, task -> task));
        Map<String, List<CellStatistics>> cells =
                statistics.cells().stream().collect(groupingBy(CellStatistics::label));
        for (LabeledConfiguration configuration : configurations) {
            PaperStatistics columnStatistics = new PaperStatistics();
            for (CellStatistics cell : cells.getOrDefault(configuration.label(), List.of())) {
                TaskResults task = Objects.requireNonNull(tasks.get(cell.task()));
                columnStatistics.addRow(task, task.getCell(configuration), cell);
            }
            measuredStatistics.put(configuration, columnStatistics);
        }
        Map<String, List<TaskResults>> tasksByName = results.tasks().stream().collect(groupingBy(TaskResults::getName));
        for (PublishedResult row : statistics.published()) {
            PaperStatistics columnStatistics =
                    publishedStatistics.computeIfAbsent(row.label(), label -> new PaperStatistics());
            tasksByName.getOrDefault(row.instance(), List.of()).forEach(task -> columnStatistics.addRow(task, row));
        }
    }

    /** Returns the table with a group of columns for each of {@code configurations}. */
    static Table of(
            SweepResults results,
            SweepStatistics statistics,
            List<LabeledConfiguration> configurations,
            PaperTableLayout layout) {
        PaperTable paper = new PaperTable(results, statistics, configurations, layout);
        paper.addColumns();
        Map<String, List<TaskResults>> families = results.tasks().stream()
                .collect(groupingBy(
                        task -> getFamilyName(task.getKey().instance()), LinkedHashMap::new, Collectors.toList()));
        families.forEach(paper::addFamilyRows);
        Optional<Leaderboard> overall = statistics
                .leaderboards()
                .overall()
                .filter(board -> results.tasks().size() > 1);
        overall.ifPresent(paper::addOverallRow);
        new PaperTableNotes(results, statistics, layout)
                .createNotes(families.values().stream().anyMatch(family -> family.size() > 1), overall)
                .forEach(paper.table::addNote);
        return paper.table
                .setShortLabels(new ShortLabels(results.configurations()))
                .setCaption(layout.caption(), layout.label());
    }

    /** Returns the alphabetic prefix of {@code instance}, or its catalog family if it starts with no letter. */
    static String getFamilyName(String instance) {
        return InstanceCatalogue.findEntry(instance)
                .filter(entry -> !Character.isLetter(instance.charAt(0)))
                .map(CatalogueEntry::family)
                .orElseGet(
                        () -> instance.replaceFirst("(?s)[-_. ]*(\\d.*)?$", "").replaceFirst("(?<=^MANN)_a$", ""));
    }

    static boolean isBoldedColumn(PaperColumn column) {
        return column == PaperColumn.MEAN || column == PaperColumn.GAP;
    }

    private void addColumns() {
        double maxValue = results.listMeasuredTasks().stream()
                .mapToDouble(task -> task.getReferenceValue().abs().doubleValue())
                .max()
                .orElse(0);
        double typicalSeconds = Math.max(1e-9, PaperStatistics.computeTypicalSeconds(statistics.cells()));
        int timeDecimals = (int) Math.clamp(1 - Math.floor(Math.log10(typicalSeconds)), 1, 5);
        table.addTextColumn("Graph")
                .addNumberColumn("n")
                .addNumberColumn(
                        "Density",
                        density -> density < 0.005
                                ? NumberFormatter.formatSignificantDigits(density)
                                : NumberFormatter.formatFixedPoint(density, 2))
                .addNumberColumn("Known");
        List<String> groups = new ArrayList<>();
        measuredStatistics.keySet().forEach(configuration -> groups.add(configuration.label()));
        publishedStatistics.keySet().forEach(label -> groups.add(label + " (published)"));
        for (String group : groups) {
            table.startColumnGroup(group);
            layout.columns()
                    .forEach(column ->
                            table.addNumberColumn(column.getHeader(), createFormat(column, maxValue, timeDecimals)));
        }
    }

    /** Returns the number format of {@code column}. A success rate is never rounded to 0 or 100. */
    private static DoubleFunction<String> createFormat(PaperColumn column, double maxValue, int timeDecimals) {
        return switch (column) {
            case BEST, WORST, MEAN, MEDIAN, SD ->
                value ->
                        maxValue < 1e5 ? NumberFormatter.formatMean(value) : NumberFormatter.formatFixedPoint(value, 0);
            case GAP -> NumberFormatter::formatMean;
            case SUCCESS ->
                percent -> NumberFormatter.formatFixedPoint(
                        percent < 100 ? Math.min(99, percent > 0 ? Math.max(1, percent) : 0) : percent, 0);
            case TIME -> seconds -> NumberFormatter.formatFixedPoint(seconds, timeDecimals);
            case STEPS -> steps -> NumberFormatter.formatFixedPoint(steps, 0);
        };
    }

    private void addFamilyRows(String family, List<TaskResults> tasks) {
        table.addVerticalSpace();
        tasks.forEach(this::addInstanceRow);
        if (tasks.size() > 1) {
            BigDecimal knownTotal = tasks.stream().allMatch(PaperStatistics::hasReference)
                    ? tasks.stream().map(TaskResults::getReferenceValue).reduce(BigDecimal.ZERO, BigDecimal::add)
                    : null;
            addRow(
                    Arrays.asList("Total of " + (family.isEmpty() ? "these" : family), null, null, knownTotal),
                    tasks,
                    Set.of(),
                    List.of(),
                    (columnStatistics, column) ->
                            columnStatistics.computeTotal(tasks, column).orElse(null));
        }
    }

    private void addInstanceRow(TaskResults task) {
        TaskMetadata metadata = task.getMetadata();
        double minMeanGap = task.getGaps(task.findBestCell()).mean();
        addRow(
                Arrays.asList(
                        task.getName(),
                        metadata.vertexCount() == 0 ? null : metadata.vertexCount(),
                        metadata.vertexCount() == 0 ? null : metadata.computeDensity(),
                        hasReference(task)
                                ? Table.withMark(
                                        task.getReferenceValue(),
                                        task.getBestKnown().isPresent() ? "" : PaperTableNotes.BEST_FOUND_MARK)
                                : null),
                List.of(task),
                task.listMeasuredCells().stream()
                        .filter(cell -> task.getGaps(cell).mean() == minMeanGap)
                        .map(cell -> cell.configuration())
                        .collect(Collectors.toSet()),
                contrastsByTask.getOrDefault(task.getKey(), List.of()),
                (columnStatistics, column) -> columnStatistics
                        .findPublishedValue(task, column)
                        .map(printed -> Table.withMark(
                                printed.toExactValue().isPresent() ? printed.number() : printed.toString(),
                                printed.mark()))
                        .or(() -> columnStatistics.findValue(task, column))
                        .orElse(null));
    }

    private void addOverallRow(Leaderboard board) {
        table.addHorizontalLine();
        addRow(
                Arrays.asList("Overall", null, null, null),
                board.graphs().stream().flatMap(graph -> graph.tasks().stream()).toList(),
                board.entries().stream()
                        .filter(entry -> GapSample.subtractRounded(
                                        entry.meanGapPercent(),
                                        board.getBestEntry().meanGapPercent())
                                == 0)
                        .map(Leaderboard.Entry::configuration)
                        .collect(Collectors.toSet()),
                statistics.contrasts(),
                (columnStatistics, column) -> columnStatistics
                        .computeOverallMean(board.graphs(), column)
                        .map(mean -> column.isValue()
                                ? Table.withDisplayText(mean, NumberFormatter.formatMean(mean.doubleValue()) + "%")
                                : mean)
                        .orElse(null));
    }

    /** Adds a row that summarizes {@code tasks}. A mark is shown even if its cell has no number. */
    private void addRow(
            List<@Nullable Object> keyValues,
            List<TaskResults> tasks,
            Set<LabeledConfiguration> bestConfigurations,
            List<Contrast> contrasts,
            BiFunction<PaperStatistics, PaperColumn, @Nullable Object> valueAccessor) {
        Map<String, String> marks = contrasts.stream()
                .filter(Contrast::significant)
                .collect(toMap(
                        Contrast::second,
                        contrast -> contrast.hasFirstBetterMean()
                                ? PaperTableNotes.WORSE_MARK
                                : PaperTableNotes.BETTER_MARK));
        List<@Nullable Object> row = new ArrayList<>(keyValues);
        measuredStatistics.forEach((configuration, columnStatistics) -> {
            boolean failed = tasks.stream()
                    .map(task -> task.getCells().get(configuration))
                    .anyMatch(cell -> cell != null && !cell.failures().isEmpty());
            for (PaperColumn column : layout.columns()) {
                row.add(Table.withMark(
                        Table.withBoldIf(
                                isBoldedColumn(column) && bestConfigurations.contains(configuration),
                                valueAccessor.apply(columnStatistics, column)),
                        (column == layout.selectTestMarkColumn() ? marks.getOrDefault(configuration.label(), "") : "")
                                + (column == layout.selectFailureMarkColumn() && failed
                                        ? PaperTableNotes.FAILED_MARK
                                        : "")));
            }
        });
        publishedStatistics
                .values()
                .forEach(columnStatistics ->
                        layout.columns().forEach(column -> row.add(valueAccessor.apply(columnStatistics, column))));
        table.addRow(row.toArray());
    }
}
