package org.cliquebench.paper.judge;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A study's results under the primary interpretation and seed, and under each other interpretation and seed that was
 * run.
 */
public record StudyReplications(
        StudyResults primary, Map<String, StudyResults> interpretations, Map<String, StudyResults> seeds) {
    /**
     * Returns the verdicts of {@link #primary} with their agreement counts. {@code judge} must return the same rows in
     * the same order for all results.
     */
    public List<VerdictRow> computeVerdicts(Function<StudyResults, List<VerdictRow>> judge) {
        List<VerdictRow> rows = judge.apply(primary);
        List<VerdictAgreement> byInterpretation = computeAgreements(rows, interpretations, judge);
        List<VerdictAgreement> bySeed = computeAgreements(rows, seeds, judge);
        return IntStream.range(0, rows.size())
                .mapToObj(i -> rows.get(i).withAgreements(byInterpretation.get(i), bySeed.get(i)))
                .toList();
    }

    private static List<VerdictAgreement> computeAgreements(
            List<VerdictRow> rows, Map<String, StudyResults> others, Function<StudyResults, List<VerdictRow>> judge) {
        Map<String, List<VerdictRow>> judged = new LinkedHashMap<>();
        others.forEach((name, results) -> judged.put(name, judge.apply(results)));
        return IntStream.range(0, rows.size())
                .mapToObj(i -> {
                    Map<String, ReproductionVerdict> verdicts = new LinkedHashMap<>();
                    judged.forEach((name, otherRows) ->
                            verdicts.put(name, otherRows.get(i).standing()));
                    return rows.get(i).standing() == ReproductionVerdict.SKIPPED
                            ? VerdictAgreement.UNREPLICATED
                            : VerdictAgreement.of(rows.get(i).standing(), verdicts);
                })
                .toList();
    }
}
