package org.cliquebench.paper.page;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cliquebench.io.Json;
import org.cliquebench.io.OutputFile;
import org.cliquebench.paper.file.Calibration;
import org.cliquebench.paper.file.PublishedMeasure;
import org.cliquebench.paper.judge.CalibrationCandidate;
import org.cliquebench.report.ReportDocument;
import org.cliquebench.report.table.Table;
import org.cliquebench.util.MessageFormatter;
import org.cliquebench.util.NumberFormatter;

/** The page for {@code calibration}: its result, then the {@code ranked} candidates in ascending order of error. */
public record CalibrationPage(Calibration calibration, List<CalibrationCandidate> ranked) {
    private static final int MAX_LISTED_CANDIDATES = 4;

    /** Writes {@code name}.md and {@code name}.json, and returns a summary sentence with the page's path. */
    public Optional<String> writePage(Path directory, String name) {
        Path page = directory.resolve(name + ".md");
        Json.writeFile(directory.resolve(name + ".json"), Map.of("candidates", ranked));
        Optional<String> result = ranked.stream().findFirst().map(this::describeResult);
        ReportDocument document = new ReportDocument().addParagraph(result.orElse("Every candidate has a failed run."));
        OutputFile.writeFile(page, document.addTable(createTable()).toMarkdown());
        return result.map(sentences -> sentences + " See " + page);
    }

    private String describeResult(CalibrationCandidate closest) {
        List<String> tied = ranked.stream()
                .skip(1)
                .filter(CalibrationCandidate::couldBeClosest)
                .map(CalibrationCandidate::configuration)
                .toList();
        String tiedNames = String.join("; ", tied.subList(0, Math.min(MAX_LISTED_CANDIDATES, tied.size())))
                + (tied.size() > MAX_LISTED_CANDIDATES
                        ? "; and " + MessageFormatter.formatCount(tied.size() - MAX_LISTED_CANDIDATES, "other")
                        : "");
        return calibration.table().name() + ": the closest of " + ranked.size() + " is " + closest.configuration()
                + ", off by " + NumberFormatter.formatFixedPoint(closest.meanErrorPercent(), 2)
                + "% on the graphs that it was chosen on."
                + (ranked.size() == 1
                        ? ""
                        : tied.isEmpty()
                                ? " It is significantly closer than all the others."
                                : " It is not significantly closer than " + tiedNames + ".");
    }

    private Table createTable() {
        Map<String, Double> publishedValues = calibration.publishedValues();
        int decimals = calibration.measure() == PublishedMeasure.MEAN ? 1 : 0;
        Table table = new Table()
                .addTextColumn("Configuration")
                .addTextColumn("Could be the closest")
                .addNumberColumn("Mean error %", error -> NumberFormatter.formatFixedPoint(error, 2));
        publishedValues
                .keySet()
                .forEach(graph ->
                        table.addNumberColumn(graph, value -> NumberFormatter.formatFixedPoint(value, decimals)));
        table.addRow(Stream.concat(Stream.of("printed", null, null), publishedValues.values().stream())
                .toArray());
        table.addVerticalSpace();
        ranked.forEach(candidate -> table.addRow(Stream.concat(
                        Stream.of(
                                candidate.configuration(),
                                candidate.couldBeClosest() ? "yes" : "no",
                                candidate.meanErrorPercent()),
                        publishedValues.keySet().stream().map(candidate.values()::get))
                .toArray()));
        return table.addNote(
                "\"No\" means that its error exceeds another candidate's by more than sampling noise explains, at 95% confidence.");
    }
}
