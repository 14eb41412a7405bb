package org.cliquebench.paper.page;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.paper.file.ClaimOutcome;
import org.cliquebench.paper.file.PublishedMeasure;
import org.cliquebench.paper.judge.CalibrationFit;
import org.cliquebench.paper.judge.HeadlineEvaluator;
import org.cliquebench.paper.judge.HeadlineVerdict;
import org.cliquebench.paper.judge.ReproductionVerdict;
import org.cliquebench.paper.judge.VerdictAgreement;
import org.cliquebench.paper.judge.VerdictRow;
import org.cliquebench.paper.judge.VerdictRules;
import org.cliquebench.stats.Summary;
import org.cliquebench.util.MessageFormatter;
import org.cliquebench.util.NumberFormatter;

/**
 * The summary of a paper's verdicts.
 *
 * @param caveats the deviations of the runs from the full protocol
 * @param sentences the verdict counts, in which each published value and each claim occurs once
 */
public record PaperSummary(
        String paper,
        String title,
        List<String> caveats,
        @JsonIgnore List<HeadlineVerdict> headlines,
        List<String> sentences) {
    /** {@code publishedRows} has a row for each published value, and {@code claims} a list of rows for each claim. */
    public static List<String> describeCounts(
            List<VerdictRow> publishedRows, List<List<VerdictRow>> claims, List<CalibrationFit> fits, boolean sample) {
        List<VerdictRow> rows = Stream.concat(
                        publishedRows.stream(), claims.stream().flatMap(List::stream))
                .toList();
        List<VerdictRow> judged = rows.stream()
                .filter(row -> row.standing() != ReproductionVerdict.SKIPPED)
                .toList();
        List<String> sentences = new ArrayList<>();
        sentences.addAll(describePublishedValues(publishedRows.stream()
                .filter(row -> !row.measure().equals(PublishedMeasure.GAP.toString()))
                .toList()));
        sentences.addAll(describeClaims(claims.stream()
                .filter(claim -> countRows(claim, ReproductionVerdict.SKIPPED) < claim.size())
                .map(claim -> HeadlineEvaluator.aggregateOutcome(claim, sample))
                .toList()));
        sentences.addAll(describeGaps(judged));
        fits.stream()
                .filter(fit -> fit.rows().equals(CalibrationFit.HELD_OUT))
                .forEach(fit -> sentences.add(describeFit(fit, fits)));
        sentences.addAll(describeAgreement("seed", judged, VerdictRow::seeds));
        sentences.addAll(describeAgreement("reading", judged, VerdictRow::readings));
        if (judged.size() < rows.size()) {
            sentences.add("Skipped: " + MessageFormatter.formatCount(rows.size() - judged.size(), "row") + ".");
        }
        return sentences;
    }

    private static List<String> describePublishedValues(List<VerdictRow> rows) {
        List<String> sentences = new ArrayList<>();
        long informativeCount = countRows(
                rows,
                ReproductionVerdict.REPRODUCED,
                ReproductionVerdict.BETTER,
                ReproductionVerdict.WORSE,
                ReproductionVerdict.IMPOSSIBLE,
                ReproductionVerdict.CANNOT_TELL);
        if (informativeCount > 0) {
            String otherCounts = formatCounts(
                    rows,
                    List.of(
                            ReproductionVerdict.BETTER,
                            ReproductionVerdict.WORSE,
                            ReproductionVerdict.IMPOSSIBLE,
                            ReproductionVerdict.CANNOT_TELL),
                    List.of(
                            "ours is better on %d",
                            "ours is worse on %d", "a proof rules out %d", "the runs cannot tell on %d"));
            sentences.add("Printed numbers: " + countRows(rows, ReproductionVerdict.REPRODUCED) + " of "
                    + informativeCount + " reproduced" + (otherCounts.isEmpty() ? "" : "; " + otherCounts) + ".");
        }
        String excludedCounts = formatCounts(
                rows,
                List.of(ReproductionVerdict.TRIVIAL, ReproductionVerdict.NOT_COMPARABLE),
                List.of("%d that any good solver matches", "%d that cannot be compared"));
        if (!excludedCounts.isEmpty()) {
            sentences.add("Counted apart: " + excludedCounts + ".");
        }
        return sentences.isEmpty() ? List.of() : List.of(String.join(" ", sentences));
    }

    private static String describeFit(CalibrationFit heldOut, List<CalibrationFit> fits) {
        return fits.stream()
                        .filter(fit -> fit.table().equals(heldOut.table())
                                && fit.rows().equals(CalibrationFit.ALL))
                        .map(overallFit -> formatError(overallFit) + " on average, and by ")
                        .collect(joining(
                                "",
                                heldOut.table() + ": our " + heldOut.measure() + " is off by ",
                                formatError(heldOut)))
                + " on the " + MessageFormatter.formatCount(heldOut.count(), "graph")
                + " that no assumption was chosen on"
                // Trivial rows bias the error downwards, so it is also given without them.
                + fits.stream()
                        .filter(fit -> fit.table().equals(heldOut.table())
                                && fit.rows().equals(CalibrationFit.HELD_OUT_NONTRIVIAL)
                                && fit.count() < heldOut.count())
                        .map(fit -> " (" + formatError(fit) + " without the trivial ones)")
                        .collect(joining())
                + ".";
    }

    private static String formatError(CalibrationFit fit) {
        return NumberFormatter.formatFixedPoint(fit.meanErrorPercent(), 1) + "%";
    }

    private static List<String> describeClaims(List<ClaimOutcome> outcomes) {
        return outcomes.isEmpty()
                ? List.of()
                : List.of(outcomes.stream()
                        .sorted()
                        .distinct()
                        .map(outcome -> Collections.frequency(outcomes, outcome) + " "
                                + switch (outcome) {
                                    case HOLDS -> "upheld";
                                    case PARTLY_HOLDS -> "partly upheld";
                                    case FAILS -> "refuted";
                                    case UNSETTLED, CANNOT_BE_TESTED -> "left open";
                                })
                        .collect(joining(", ", "Comparisons tested: ", ".")));
    }

    private static List<String> describeGaps(List<VerdictRow> rows) {
        long provenCount = rows.stream()
                .filter(row -> row.reason().contains(VerdictRules.REACHED_THE_OPTIMUM))
                .count();
        double[] gaps = rows.stream()
                .filter(row -> row.measure().equals(PublishedMeasure.GAP.toString()))
                .map(VerdictRow::measured)
                .filter(Objects::nonNull)
                .mapToDouble(Number::doubleValue)
                .toArray();
        return gaps.length == 0
                ? List.of()
                : List.of("With nothing printed to reproduce, our best reaches the best-known value on "
                        + Arrays.stream(gaps).filter(gap -> gap <= 0).count() + " of "
                        + MessageFormatter.formatCount(gaps.length, "problem") + ", and its mean gap is "
                        + NumberFormatter.formatFixedPoint(Summary.of(gaps).mean(), 1) + "%. Of those " + gaps.length
                        + " values, a proof shows " + provenCount + " to be optimal.");
    }

    private static List<String> describeAgreement(
            String noun, List<VerdictRow> rows, Function<VerdictRow, VerdictAgreement> selector) {
        List<VerdictAgreement> tried = rows.stream()
                .map(selector)
                .filter(agreement -> agreement.tried() > 1)
                .toList();
        return tried.isEmpty()
                ? List.of()
                : List.of("The same under every " + noun + " that was tried: "
                        + tried.stream()
                                .filter(agreement -> agreement.turnedBy().isEmpty())
                                .count() + " of " + MessageFormatter.formatCount(tried.size(), "verdict") + ".");
    }

    private static String formatCounts(
            List<VerdictRow> rows, List<ReproductionVerdict> verdicts, List<String> phrases) {
        return IntStream.range(0, verdicts.size())
                .filter(i -> countRows(rows, verdicts.get(i)) > 0)
                .mapToObj(i -> phrases.get(i).replace("%d", String.valueOf(countRows(rows, verdicts.get(i)))))
                .collect(joining("; "));
    }

    private static long countRows(List<VerdictRow> rows, ReproductionVerdict... verdicts) {
        return rows.stream()
                .filter(row -> List.of(verdicts).contains(row.standing()))
                .count();
    }
}
