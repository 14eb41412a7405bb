package org.cliquebench.paper.file;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cliquebench.experiment.plan.ExperimentFile;
import org.cliquebench.io.LocatedText;
import org.cliquebench.io.SourceLocation;
import org.cliquebench.io.YamlBinder;
import org.cliquebench.io.YamlNode;

/**
 * The selection of a study's assumed settings on a subset of a table's graphs, by minimum error against
 * {@code publishedValues} and not by best result.
 *
 * @param measure {@code BEST} or {@code MEAN}, whose published column is fitted
 * @param publishedValues the published value for each graph of the subset
 * @param experiment the study's experiment, with the calibration's graphs, seed and candidates
 */
public record Calibration(
        PaperTableSpec table,
        PublishedMeasure measure,
        Map<String, Double> publishedValues,
        ExperimentFile experiment) {
    /**
     * The {@code calibration} section of a study. The keys of {@code experiment} override those of the study's
     * experiment.
     */
    record CalibrationSection(LocatedText table, LocatedText fit, YamlNode experiment) {
        Calibration toCalibration(List<PaperTableSpec> tables, YamlNode studyExperiment) {
            PaperTableSpec fitted = PaperTableSpec.selectByName(table, tables);
            PublishedMeasure measure = fit.parseChoice(
                    "measure",
                    Stream.of(PublishedMeasure.BEST, PublishedMeasure.MEAN)
                            .filter(fitted.judgedColumns()::containsKey)
                            .toList());
            Map<String, Double> values = new LinkedHashMap<>();
            fitted.rows()
                    .forEach(row -> row.parseNumber(
                                    requireNonNull(fitted.judgedColumns().get(measure)))
                            .ifPresent(value -> values.put(row.getName(), value.doubleValue())));
            if (experiment.findValue("instances").isEmpty()) {
                throw new SourceLocation(experiment).createMissingKeyError("instances");
            }
            ExperimentFile merged = YamlBinder.bind(studyExperiment.withOverrides(experiment), ExperimentFile.class);
            values.keySet()
                    .retainAll(merged.instances().stream()
                            .map(entry -> YamlBinder.bind(entry.location().node(), LocatedText.class)
                                    .parseChoice("instance of this table", values.keySet()))
                            .toList());
            return new Calibration(fitted, measure, values, merged);
        }
    }
}
