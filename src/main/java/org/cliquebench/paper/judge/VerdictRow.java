package org.cliquebench.paper.judge;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import org.cliquebench.results.SuccessfulRun;
import org.cliquebench.stats.Interval;
import org.cliquebench.util.NumberFormatter;
import org.jspecify.annotations.Nullable;

/**
 * A row of verdicts.json.
 *
 * @param published the published value, or the text of a claim
 * @param verdict the coarse category of {@code standing}
 * @param seconds the mean time per run, which is not judged
 * @param printed the other cells of the published row
 * @param borderline whether another seed changed the verdict, or plausibly could
 * @param graphs the number of graphs that the row covers
 * @param competitors for a claim, the mean metric of each competitor
 */
public record VerdictRow(
        String paper,
        String table,
        String instance,
        String measure,
        @Nullable Object published,
        @Nullable Number measured,
        @Nullable Interval interval,
        String verdict,
        String reason,
        int runs,
        @Nullable Double seconds,
        Map<String, String> printed,
        ReproductionVerdict standing,
        boolean borderline,
        VerdictAgreement readings,
        VerdictAgreement seeds,
        int graphs,
        @JsonProperty("rivals") Map<String, Double> competitors) {
    public static final String CLAIM = "claim";

    static VerdictRow of(
            String paper,
            String table,
            String instance,
            String measure,
            @Nullable Object published,
            JudgedValue judged,
            List<SuccessfulRun> runs,
            Map<String, String> printed) {
        Double seconds = runs.isEmpty()
                ? null
                : runs.stream().mapToDouble(SuccessfulRun::seconds).average().orElseThrow();
        return new VerdictRow(
                paper,
                table,
                instance,
                measure,
                published,
                judged.measured(),
                judged.interval(),
                judged.standing().category,
                judged.reason(),
                runs.size(),
                seconds,
                printed,
                judged.standing(),
                judged.borderline(),
                VerdictAgreement.UNREPLICATED,
                VerdictAgreement.UNREPLICATED,
                1,
                Map.of());
    }

    public VerdictRow withScope(int graphCount, Map<String, Double> competitorMeans) {
        return withFields(standing, reason, borderline, readings, seeds, graphCount, competitorMeans);
    }

    VerdictRow withAgreements(VerdictAgreement interpretationAgreement, VerdictAgreement seedAgreement) {
        return withFields(
                standing,
                reason,
                borderline || !seedAgreement.turnedBy().isEmpty(),
                interpretationAgreement,
                seedAgreement,
                graphs,
                competitors);
    }

    VerdictRow withVerdict(ReproductionVerdict newVerdict, String newReason) {
        return withFields(newVerdict, newReason, false, readings, seeds, graphs, competitors);
    }

    private VerdictRow withFields(
            ReproductionVerdict newVerdict,
            String newReason,
            boolean isBorderline,
            VerdictAgreement interpretationAgreement,
            VerdictAgreement seedAgreement,
            int graphCount,
            Map<String, Double> competitorMeans) {
        return new VerdictRow(
                paper,
                table,
                instance,
                measure,
                published,
                measured,
                interval,
                newVerdict.category,
                newReason,
                runs,
                seconds,
                printed,
                newVerdict,
                isBorderline,
                interpretationAgreement,
                seedAgreement,
                graphCount,
                competitorMeans);
    }

    public String formatVerdict() {
        return standing + (borderline ? ", borderline" : "");
    }

    @Nullable
    public String formatInterval() {
        return interval == null
                ? null
                : NumberFormatter.formatMean(interval.low()) + " to " + NumberFormatter.formatMean(interval.high());
    }
}
