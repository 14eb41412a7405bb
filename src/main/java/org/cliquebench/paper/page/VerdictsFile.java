package org.cliquebench.paper.page;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.cliquebench.experiment.store.RunEnvironment;
import org.cliquebench.paper.judge.CalibrationFit;
import org.cliquebench.paper.judge.HeadlineVerdict;
import org.cliquebench.paper.judge.ReproductionVerdict;
import org.cliquebench.paper.judge.VerdictRow;
import org.cliquebench.paper.run.ProtocolSetting;
import org.cliquebench.report.table.Table;
import org.cliquebench.report.table.TableBuilder;
import org.cliquebench.util.NumberFormatter;

/**
 * The content of verdicts.json.
 *
 * @param summaries the summary of each paper
 * @param seeds the requested seeds; {@code rows} holds the results of the first
 */
@JsonPropertyOrder({"formatVersion", "quick", "headlines"})
public record VerdictsFile(
        int formatVersion,
        boolean quick,
        RunEnvironment environment,
        long failedRuns,
        List<VerdictRow> rows,
        List<ProtocolSetting> settings,
        List<CalibrationFit> fits,
        List<Long> seeds,
        List<PaperSummary> summaries) {
    public static final String FILE_NAME = "verdicts.json";

    /** Returns the headline verdicts in the order of the papers, each paper's main claim first. */
    @JsonProperty
    public List<HeadlineVerdict> headlines() {
        return summaries.stream()
                .flatMap(summary -> summary.headlines().stream())
                .toList();
    }

    /** Returns the count of each verdict, by table and measure. */
    public Table createCountTable() {
        Table table = new Table().addTextColumn("Table").addTextColumn("Measure");
        List<ReproductionVerdict> occurringVerdicts = Stream.of(ReproductionVerdict.values())
                .filter(verdict -> rows.stream().anyMatch(row -> row.standing() == verdict))
                .toList();
        occurringVerdicts.forEach(verdict -> table.addNumberColumn(verdict.toString()));
        rows.stream()
                .collect(groupingBy(
                        row -> List.of(row.table(), row.measure()),
                        LinkedHashMap::new,
                        groupingBy(VerdictRow::standing, counting())))
                .forEach((key, counts) -> table.addRow(
                        Stream.concat(key.stream(), occurringVerdicts.stream().map(counts::get))
                                .toArray()));
        return table;
    }

    public Table createRowTable() {
        return new TableBuilder<>(rows)
                .addTextColumn("Table", VerdictRow::table)
                .addTextColumn("Instance", VerdictRow::instance)
                .addTextColumn("Measure", VerdictRow::measure)
                .addNumberColumn("Printed", row -> row.published() instanceof String ? null : row.published())
                .addNumberColumn("Ours", VerdictRow::measured, NumberFormatter::formatMean)
                .addTextColumn("95% interval", VerdictRow::formatInterval)
                .addNumberColumn("Printed s", row -> row.printed().get("seconds"))
                .addNumberColumn("Our s", VerdictRow::seconds)
                .addTextColumn("Verdict", row -> row.verdict())
                .addTextColumn(
                        "Reason",
                        row -> row.published() instanceof String claim
                                ? "\"" + claim + "\": " + row.reason()
                                : row.reason())
                .addTextColumn("Standing", VerdictRow::formatVerdict)
                .addTextColumn("Readings that agree", row -> row.readings().formatCounts())
                .addTextColumn("Seeds that agree", row -> row.seeds().formatCounts())
                .build()
                .addNote("Times are seconds for a run, and are not judged.");
    }

    public Table createSettingsTable() {
        return new TableBuilder<>(settings)
                .addTextColumn("Study", ProtocolSetting::study)
                .addTextColumn("Setting", ProtocolSetting::setting)
                .addTextColumn("Value", ProtocolSetting::value)
                .addTextColumn("Origin", ProtocolSetting::origin)
                .addTextColumn("Reason", ProtocolSetting::reason)
                .build();
    }
}
