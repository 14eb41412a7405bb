package org.cliquebench.paper.page;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.paper.file.Claim;
import org.cliquebench.paper.file.ClaimOutcome;
import org.cliquebench.paper.file.PaperTableSpec;
import org.cliquebench.paper.file.PublishedParameters;
import org.cliquebench.paper.judge.TableEvaluator;
import org.cliquebench.paper.judge.VerdictRow;
import org.cliquebench.report.plot.RenderedFigure;
import org.cliquebench.report.table.Table;
import org.cliquebench.report.table.TableBuilder;
import org.cliquebench.util.NumberFormatter;

/** The section of a paper's page about one of the paper's tables or figures. */
public final class PaperSection {
    public final String name;
    public final List<RenderedFigure> figures = new ArrayList<>();
    private final List<VerdictRow> claims = new ArrayList<>();
    private final Set<Claim.ClaimMetric> metrics = EnumSet.noneOf(Claim.ClaimMetric.class);
    private Optional<String> caption = Optional.empty();
    private Optional<PaperComparisonTable> comparisonTable = Optional.empty();
    private Optional<Table> parameters = Optional.empty();

    public PaperSection(String name) {
        this.name = name;
    }

    public void addTable(PaperTableSpec table, TableEvaluator judge, List<VerdictRow> verdicts, int runs) {
        PaperComparisonTable comparison = comparisonTable.orElseGet(PaperComparisonTable::new);
        comparison.addConfiguration(table, judge, verdicts, runs);
        comparisonTable = Optional.of(comparison);
        caption = caption.or(table::caption);
    }

    public void addTable(PublishedParameters settings, Plan plan) {
        parameters = Optional.of(settings.toComparisonTable(plan));
        caption = caption.or(settings::caption);
    }

    public void addClaims(Claim claim, List<VerdictRow> rows) {
        metrics.add(claim.metric());
        claims.addAll(rows);
    }

    String formatTitle() {
        return name + caption.map(text -> ": " + text).orElse("");
    }

    /** Returns the tables by file name suffix. */
    public Map<String, Table> createTables(boolean marks) {
        Map<String, Table> tables = new LinkedHashMap<>();
        comparisonTable.ifPresent(comparison -> tables.put("", comparison.toTable(marks)));
        parameters.ifPresent(table -> tables.put(tables.isEmpty() ? "" : "-parameters", table));
        if (!claims.isEmpty()) {
            tables.put(tables.isEmpty() ? "" : "-claims", createClaimsTable());
        }
        return tables;
    }

    private Table createClaimsTable() {
        TableBuilder<VerdictRow> table = new TableBuilder<>(claims)
                .addTextColumn("Claim", VerdictRow::published)
                .addTextColumn("On", VerdictRow::instance)
                .addNumberColumn("Ours", VerdictRow::measured, NumberFormatter::formatMean)
                .addTextColumn("Verdict", PaperSection::formatVerdict)
                .addTextColumn("Reason", VerdictRow::reason);
        if (claims.stream().anyMatch(row -> row.readings().tried() > 1)) {
            table.addTextColumn("Readings that agree", row -> row.readings().formatCounts());
        }
        return table.build()
                .addNote(metrics.stream()
                        .map(metric -> switch (metric) {
                            case QUALITY -> "percentages of the best-known value";
                            case SUCCESS -> "percentages of runs that reach the best-known value";
                            case STEPS -> "steps of a run";
                            case VARIETY -> "percentages of pairs of runs that differ";
                        })
                        .collect(joining(", or ", "Ours, and the competitors' numbers in brackets, are ", ".")));
    }

    private static String formatVerdict(VerdictRow row) {
        return switch (row.standing()) {
                    case REPRODUCED -> ClaimOutcome.HOLDS.toString();
                    case WORSE -> ClaimOutcome.FAILS.toString();
                    default -> row.standing().toString();
                }
                + (row.borderline() ? ", borderline" : "");
    }
}
