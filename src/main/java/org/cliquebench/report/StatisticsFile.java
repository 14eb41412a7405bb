package org.cliquebench.report;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.cliquebench.analysis.SweepStatistics;
import org.cliquebench.experiment.store.ExperimentManifest;

/** The content of statistics.json, which has the findings as sentences. */
record StatisticsFile(
        int formatVersion,
        String name,
        List<String> findings,
        @JsonUnwrapped SweepStatistics statistics) {
    static StatisticsFile of(SweepStatistics statistics) {
        List<String> sentences = statistics.findings().stream()
                .map(FindingFormatter::formatFinding)
                .toList();
        return new StatisticsFile(ExperimentManifest.FORMAT_VERSION, statistics.name(), sentences, statistics);
    }
}
