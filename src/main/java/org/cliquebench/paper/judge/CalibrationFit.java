package org.cliquebench.paper.judge;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cliquebench.paper.file.Calibration;
import org.cliquebench.stats.OptimizationObjective;

/**
 * The mean absolute error of the measured values, in percent of a published column.
 *
 * @param rows the name of the subset of rows that the error covers, such as {@link #HELD_OUT}
 */
public record CalibrationFit(
        String paper, String table, String measure, String rows, int count, double meanErrorPercent) {
    public static final String ALL = "all";
    public static final String HELD_OUT = "held out";
    public static final String HELD_OUT_NONTRIVIAL = "held out, without trivial ones";

    public static double computeErrorPercent(double measured, double published) {
        return Math.abs(new OptimizationObjective(false, published, 0).toGap(measured));
    }

    /**
     * Computes the fit of the calibrated column over all {@code judged} rows, and over those held out from
     * {@code calibration}.
     */
    public static List<CalibrationFit> of(Calibration calibration, List<VerdictRow> judged) {
        Set<String> calibrationGraphs = calibration.publishedValues().keySet();
        List<VerdictRow> measuredRows = judged.stream()
                .filter(row -> row.measure().equals(calibration.measure().toString())
                        && row.measured() != null
                        && row.published() != null)
                .toList();
        List<VerdictRow> heldOut = measuredRows.stream()
                .filter(row -> !calibrationGraphs.contains(row.instance()))
                .toList();
        return Stream.of(
                        of(ALL, measuredRows),
                        of(HELD_OUT, heldOut),
                        of(
                                HELD_OUT_NONTRIVIAL,
                                heldOut.stream()
                                        .filter(row -> row.standing() != ReproductionVerdict.TRIVIAL)
                                        .toList()))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<CalibrationFit> of(String subsetName, List<VerdictRow> rows) {
        return rows.stream()
                .findFirst()
                .map(first -> new CalibrationFit(
                        first.paper(),
                        first.table(),
                        first.measure(),
                        subsetName,
                        rows.size(),
                        rows.stream()
                                .mapToDouble(row -> computeErrorPercent(
                                        requireNonNull(row.measured()).doubleValue(),
                                        ((Number) requireNonNull(row.published())).doubleValue()))
                                .average()
                                .orElseThrow()));
    }
}
