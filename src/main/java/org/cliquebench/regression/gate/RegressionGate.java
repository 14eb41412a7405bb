package org.cliquebench.regression.gate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import org.cliquebench.stats.Comparison;
import org.cliquebench.stats.HolmCorrection;

/**
 * The verdicts on a {@link SampleSource}, corrected for multiple testing. All regression checks use
 * {@link #judgeSamples}.
 */
public record RegressionGate(List<GateRow> rows, List<String> notes, List<String> warnings) {
    public static RegressionGate judgeSamples(SampleSource source) {
        List<GateRow> rows = source.getRows();
        // Cost and quality are separate test families, so that the many quality tests do not reduce the power of the
        // cost tests.
        PrimitiveIterator.OfDouble costPValues = adjustPValues(rows, true, source.getAnalysisCount(true));
        PrimitiveIterator.OfDouble qualityPValues = adjustPValues(rows, false, source.getAnalysisCount(false));
        List<GateRow> judgedRows = new ArrayList<>();
        for (GateRow row : rows) {
            List<MetricComparison> adjusted = new ArrayList<>();
            for (MetricComparison measurement : row.measurements()) {
                adjusted.add(
                        measurement.withAdjustedP((measurement.isCost() ? costPValues : qualityPValues).nextDouble()));
            }
            judgedRows.add(new GateRow(row.subject(), adjusted, row.presetVerdict()));
        }
        return new RegressionGate(judgedRows, source.getNotes(), source.getWarnings());
    }

    public boolean isPassed() {
        return rows.stream().noneMatch(row -> row.getVerdict().isFailure());
    }

    /**
     * Applies Bonferroni's correction for {@code analysisCount}, then Holm's for the family, in the order of
     * {@code rows}.
     */
    private static PrimitiveIterator.OfDouble adjustPValues(List<GateRow> rows, boolean isCost, int analysisCount) {
        List<Comparison> family = rows.stream()
                .flatMap(row -> row.measurements().stream())
                .filter(measurement -> measurement.isCost() == isCost)
                .map(MetricComparison::comparison)
                .toList();
        // Identical runs cannot give a false positive, so they do not count in the family size.
        long familySize = family.stream()
                .filter(comparison -> !comparison.isIntervalWithin(0))
                .count();
        double[] pValues = family.stream()
                .mapToDouble(comparison -> Math.min(1, analysisCount * comparison.p()))
                .toArray();
        return Arrays.stream(HolmCorrection.adjustPValues(pValues, familySize)).iterator();
    }
}
