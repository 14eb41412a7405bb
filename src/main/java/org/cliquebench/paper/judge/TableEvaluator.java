package org.cliquebench.paper.judge;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.cliquebench.experiment.plan.PlannedTask;
import org.cliquebench.instance.catalog.KnownValue;
import org.cliquebench.paper.file.MeasuredQuantity;
import org.cliquebench.paper.file.PaperTableSpec;
import org.cliquebench.paper.file.PublishedMeasure;
import org.cliquebench.report.plot.EstimateLinePlot;
import org.cliquebench.results.SuccessfulRun;
import org.cliquebench.stats.Estimate;
import org.cliquebench.util.MessageFormatter;
import org.jspecify.annotations.Nullable;

/** Computes the verdicts on each row of a published table. */
public final class TableEvaluator {
    private final String paper;
    private final PaperTableSpec table;
    private final StudyResults results;

    public TableEvaluator(String paper, PaperTableSpec table, StudyResults results) {
        this.paper = paper;
        this.table = table;
        this.results = results;
    }

    /** Returns the verdicts, ordered by table row and then by judged measure. */
    public List<VerdictRow> computeVerdicts() {
        List<VerdictRow> rows = computeVerdicts(judgement -> judgement);
        long impossibleCount = rows.stream()
                .filter(row -> row.standing() == ReproductionVerdict.IMPOSSIBLE)
                .count();
        if (!table.inputsInDoubt() || impossibleCount == 0) {
            return rows;
        }
        String reason = "with " + MessageFormatter.formatCount(impossibleCount, "impossible row")
                + ", this table cannot come from these inputs";
        return computeVerdicts(measured -> measured.standing() == ReproductionVerdict.IMPOSSIBLE
                        || measured.standing() == ReproductionVerdict.SKIPPED
                ? measured
                : measured.withVerdict(ReproductionVerdict.NOT_COMPARABLE, reason + " (" + measured.reason() + ")"));
    }

    @Nullable
    public Number computeQuantity(PaperTableSpec.PublishedRow row, MeasuredQuantity quantity) {
        List<CellResults> cells = results.selectCells(table.getSelector(), row.expandInstances());
        return createRules(row, cells)
                .map(rules -> computeQuantity(quantity, cells, rules))
                .orElse(null);
    }

    /**
     * Computes {@code quantity} from the first of {@code cells}, except for the seconds and the percentBehind
     * statistics, which use all cells.
     */
    @Nullable
    private Number computeQuantity(MeasuredQuantity quantity, List<CellResults> cells, VerdictRules rules) {
        CellResults first = cells.get(0);
        PlannedTask task = first.task();
        return switch (quantity) {
            case VERTICES -> task.vertexCount();
            case EDGES -> task.edgeCount();
            case DENSITY -> 2.0 * task.edgeCount() / task.vertexCount() / Math.max(1, task.vertexCount() - 1);
            case BEST_KNOWN -> task.known().map(KnownValue::value).orElse(null);
            case BEST -> first.findBestRun().value();
            case STD_DEV ->
                first.cell().summarizeRuns(run -> run.value().doubleValue()).stdDev();
            case SECONDS ->
                cells.stream()
                        .mapToDouble(cell -> cell.cell().computeMeanSeconds())
                        .average()
                        .orElseThrow();
            case SIZE_BELOW_UNWEIGHTED ->
                results.cells().stream()
                        .filter(cell -> cell.getInstanceName().equals(task.getName())
                                && !cell.task().weighted())
                        .findFirst()
                        .map(cell -> cell.getBestAchievedValue().intValue()
                                - first.findBestRun().size())
                        .orElse(null);
            case BEHIND_MINIMUM -> rules.summariseGaps().min();
            case BEHIND_MEDIAN -> rules.summariseGaps().median();
            case BEHIND_MAXIMUM -> rules.summariseGaps().max();
            case BEHIND_STD_DEV -> rules.summariseGaps().stdDev();
        };
    }

    /** Returns the measured and the published series of the first judged column, if the table requests a figure. */
    public Optional<EstimateLinePlot> createCurves(List<VerdictRow> rows) {
        Map.Entry<PublishedMeasure, String> judged =
                table.judgedColumns().entrySet().iterator().next();
        Map<String, Estimate> measured = new LinkedHashMap<>();
        Map<String, Estimate> published = new LinkedHashMap<>();
        for (VerdictRow row : rows) {
            if (row.measure().equals(judged.getKey().toString())
                    && row.measured() != null
                    && row.published() instanceof Number number) {
                measured.put(row.instance(), new Estimate(row.measured().doubleValue(), row.interval()));
                published.put(row.instance(), new Estimate(number.doubleValue(), null));
            }
        }
        Map<String, Map<String, Estimate>> series = new LinkedHashMap<>();
        series.put("measured", measured);
        series.put(judged.getValue(), published);
        return table.figure()
                .filter(figure -> !measured.isEmpty())
                .map(figure -> new EstimateLinePlot(
                        figure.name(),
                        figure.xLabel(),
                        figure.yLabel(),
                        table.getSelector()
                                .acceptedValues()
                                .getOrDefault("solver", List.of(paper))
                                .get(0),
                        List.copyOf(measured.keySet()),
                        series));
    }

    private List<VerdictRow> computeVerdicts(UnaryOperator<JudgedValue> review) {
        return table.rows().stream()
                .flatMap(row -> table.judgedColumns().entrySet().stream()
                        .map(judged -> judgeCell(row, judged.getKey(), judged.getValue(), review)))
                .toList();
    }

    /** Returns empty if any graph of {@code row} has no runs. */
    private Optional<VerdictRules> createRules(PaperTableSpec.PublishedRow row, List<CellResults> cells) {
        List<CellResults> references = table.reference()
                .map(reference -> results.selectCells(reference, row.expandInstances()))
                .orElse(cells);
        int instanceCount = Set.copyOf(row.expandInstances()).size();
        return cells.size() != instanceCount || references.size() != instanceCount
                ? Optional.empty()
                : Optional.of(new VerdictRules(table, row, cells, references));
    }

    private VerdictRow judgeCell(
            PaperTableSpec.PublishedRow row,
            PublishedMeasure measure,
            String column,
            UnaryOperator<JudgedValue> review) {
        List<CellResults> cells = results.selectCells(table.getSelector(), row.expandInstances());
        Optional<BigDecimal> published = row.parseNumber(column)
                .or(() -> cells.stream()
                        .findFirst()
                        .flatMap(cell -> cell.task().known())
                        .map(KnownValue::value));
        JudgedValue judgement = createRules(row, cells)
                .map(rules -> published
                        .map(number -> rules.judgeValue(measure, number))
                        .orElseGet(() -> new JudgedValue(
                                measure == PublishedMeasure.GAP
                                        ? null
                                        : cells.get(0).findBestRun().value(),
                                ReproductionVerdict.NOT_COMPARABLE,
                                "no best-known value is on record")))
                .orElseGet(() -> results.explainMissingRuns(row.expandInstances()));
        List<SuccessfulRun> runs = measure == PublishedMeasure.OPTIMUM || table.describesOptimum()
                ? List.of()
                : cells.stream().flatMap(cell -> cell.cell().runs().stream()).toList();
        Map<String, String> quoted = new LinkedHashMap<>(row.values());
        quoted.keySet().removeAll(List.of("instance", "name"));
        return VerdictRow.of(
                paper,
                table.name(),
                row.getName(),
                measure.toString(),
                published.filter(number -> measure != PublishedMeasure.GAP).orElse(null),
                review.apply(judgement),
                runs,
                quoted);
    }
}
