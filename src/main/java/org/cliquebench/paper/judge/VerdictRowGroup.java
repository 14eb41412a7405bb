package org.cliquebench.paper.judge;

import static java.util.stream.Collectors.averagingDouble;
import static java.util.stream.Collectors.groupingBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cliquebench.paper.file.Headline;
import org.cliquebench.paper.file.PublishedMeasure;
import org.cliquebench.util.MessageFormatter;
import org.cliquebench.util.NumberFormatter;
import org.jspecify.annotations.Nullable;

/** The verdict rows of one group of a headline's evidence, from which its sentence is formatted. */
record VerdictRowGroup(Headline.EvidenceGroup group, List<VerdictRow> rows, boolean quick) {
    static VerdictRowGroup of(Headline.EvidenceGroup group, List<VerdictRow> paperRows, boolean quick) {
        return new VerdictRowGroup(
                group,
                paperRows.stream()
                        .filter(row -> group.tables().contains(row.table())
                                && group.measure()
                                        .map(measure -> measure.toString().equals(row.measure()))
                                        .orElse(true))
                        .toList(),
                quick);
    }

    VerdictAggregator countVerdicts(Function<VerdictRow, ReproductionVerdict> getVerdict) {
        return VerdictAggregator.of(rows.stream().map(getVerdict), group.orBetter(), group.needsAll(), quick);
    }

    /** Formats the sentence of evidence from the {@link #rows} that have a measured value. */
    String formatSentence() {
        String names = String.join("; ", group.tables());
        VerdictRowGroup measured = new VerdictRowGroup(
                group, rows.stream().filter(row -> row.measured() != null).toList(), quick);
        if (measured.rows.isEmpty() && !rows.isEmpty()) {
            return names + " has no result: " + rows.get(0).reason() + ".";
        }
        int missingCount = rows.size() - measured.rows.size();
        return group.says()
                        .formatSentence(
                                measured.countVerdicts(VerdictRow::standing).computeOutcome(),
                                measured::formatPlaceholder)
                        .orElseGet(() -> names + ": " + measured.formatDefaultSentence() + ".")
                + (missingCount == 0
                        ? ""
                        : " That leaves out " + MessageFormatter.formatCount(missingCount, "row") + " with no result.");
    }

    private String formatDefaultSentence() {
        VerdictAggregator verdictCounts = countVerdicts(VerdictRow::standing);
        return rows.size() == 1
                ? "ours is " + formatPlaceholder(Headline.Placeholder.OURS) + "; "
                        + rows.get(0).reason()
                : "the runs uphold " + verdictCounts.supportCount() + " of " + rows.size() + " rows, and refute "
                        + verdictCounts.refutationCount();
    }

    private String formatPlaceholder(Headline.Placeholder placeholder) {
        return switch (placeholder) {
            case ROWS -> String.valueOf(rows.size());
            case UPHELD -> String.valueOf(countVerdicts(VerdictRow::standing).supportCount());
            case REFUTED -> String.valueOf(countVerdicts(VerdictRow::standing).refutationCount());
            case IMPOSSIBLE ->
                String.valueOf(rows.stream()
                        .filter(row -> row.standing() == ReproductionVerdict.IMPOSSIBLE)
                        .count());
            case GRAPHS ->
                String.valueOf(rows.stream().mapToInt(VerdictRow::graphs).sum());
            case SOLVED ->
                String.valueOf(rows.stream()
                        .mapToLong(VerdictRowGroup::countSolvedGraphs)
                        .sum());
            case OURS -> formatMean(rows.stream().map(VerdictRow::measured));
            case THEIRS ->
                findBestCompetitor()
                        .map(competitor -> formatNumber(competitor.getValue()))
                        .orElseGet(() -> formatMean(
                                rows.stream().map(row -> row.published() instanceof Number printed ? printed : null)));
            case COMPETITOR -> findBestCompetitor().map(Map.Entry::getKey).orElse("the paper");
        };
    }

    /**
     * Returns the number of {@code row}'s graphs on which a run reaches the best-known value, or 0 if its measure does
     * not record that.
     */
    private static long countSolvedGraphs(VerdictRow row) {
        double measured = row.measured() == null ? Double.NaN : row.measured().doubleValue();
        if (row.measure().equals(PublishedMeasure.PERCENT_SOLVED.toString())) {
            return Math.round(measured * row.graphs() / 100);
        }
        return row.measure().equals(PublishedMeasure.GAP.toString()) && measured <= 0 ? 1 : 0;
    }

    private Optional<Map.Entry<String, Double>> findBestCompetitor() {
        return rows.stream()
                .flatMap(row -> row.competitors().entrySet().stream())
                .collect(groupingBy(Map.Entry::getKey, LinkedHashMap::new, averagingDouble(Map.Entry::getValue)))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue());
    }

    private static String formatMean(Stream<@Nullable Number> values) {
        return values.filter(Objects::nonNull).mapToDouble(Number::doubleValue).average().stream()
                .mapToObj(VerdictRowGroup::formatNumber)
                .findFirst()
                .orElse("none");
    }

    /**
     * Formats {@code value} with one decimal, or with more below 1 and above 99, so that it does not round to 0 or 100.
     */
    private static String formatNumber(double value) {
        return Math.abs(value) < 1 || value > 99
                ? NumberFormatter.formatPercent(value)
                : NumberFormatter.formatFixedPoint(value, 1);
    }
}
