package org.cliquebench.report;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import org.cliquebench.analysis.CostEstimate;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.report.table.Table;
import org.cliquebench.report.table.TableBuilder;
import org.cliquebench.results.SweepResults;
import org.cliquebench.results.TaskResults;
import org.cliquebench.util.NumberFormatter;

/** The table of mean gaps against the times and allocations that JMH measured. */
final class CostTable {
    private static final double MILLIS_PER_SECOND = 1e3;
    private static final double BYTES_PER_KILOBYTE = 1e3;

    private CostTable() {}

    static Table of(SweepResults results, List<CostEstimate> costs) {
        Map<TaskKey, String> names = results.tasks().stream().collect(toMap(TaskResults::getKey, TaskResults::getName));
        List<CostEstimate> rows = costs.stream()
                .filter(cost -> cost.task() != null || cost.instances() != 1)
                .toList();
        Table table = new TableBuilder<>(rows)
                .addTextColumn(
                        "Instance",
                        cost -> cost.task() == null ? "mean of " + cost.instances() : names.get(cost.task()))
                .addTextColumn("Configuration", CostEstimate::label)
                .addNumberColumn("Mean gap %", CostEstimate::meanGapPercent, NumberFormatter::formatMean)
                .addNumberColumn(
                        "Time (ms)",
                        cost -> Table.withMark(
                                MILLIS_PER_SECOND * cost.seconds().mean(), cost.scale() == 1 ? "" : "*"))
                .addIntervalColumns(
                        cost -> cost.seconds().interval(), MILLIS_PER_SECOND, NumberFormatter::formatSignificantDigits)
                .addNumberColumn(
                        "Allocated (kB)",
                        cost -> cost.bytes() == null ? null : cost.bytes().mean() / BYTES_PER_KILOBYTE)
                .addNumberColumn("Forks", CostEstimate::forks)
                .addTextColumn(
                        "Unbeaten",
                        cost -> Table.withBoldIf(
                                cost.front() == CostEstimate.ParetoStatus.YES,
                                cost.front().toString()))
                .build()
                .addNote(
                        "JMH timed the first repetition. Low and High are the time's 95% interval over the forks. Unbeaten means Pareto-optimal: no other configuration is at least as good in both mean gap and mean time, and better in one. Within error means that all such configurations have intervals that overlap its own.");
        return costs.stream().allMatch(cost -> cost.scale() == 1)
                ? table
                : table.addNote(
                        "* The runs differ in length, so the time is scaled from the first one's steps to their mean.");
    }
}
