package org.cliquebench.paper.judge;

import java.util.stream.Stream;
import org.cliquebench.paper.file.ClaimOutcome;

/**
 * Counts the verdict rows for and against a claim, and aggregates them into an outcome.
 *
 * @param vetoed whether a contradicting row refutes the claim regardless of the others
 * @param inconclusive whether a row is inconclusive under the full protocol
 * @param pending whether the full protocol, with all its graphs, may still decide a row
 */
record VerdictAggregator(int supportCount, int refutationCount, boolean vetoed, boolean inconclusive, boolean pending) {
    static final VerdictAggregator NONE = new VerdictAggregator(0, 0, false, false, false);

    static VerdictAggregator of(
            Stream<ReproductionVerdict> verdicts, boolean orBetter, boolean needsAll, boolean quick) {
        VerdictAggregator support = new VerdictAggregator(1, 0, false, false, false);
        VerdictAggregator refutation = new VerdictAggregator(0, 1, needsAll, false, false);
        return verdicts.map(verdict -> switch (verdict) {
                    case REPRODUCED, TRIVIAL -> support;
                    case BETTER -> orBetter ? support : refutation;
                    case WORSE, IMPOSSIBLE -> refutation;
                    case CANNOT_TELL -> new VerdictAggregator(0, 0, false, !quick, quick);
                    case SKIPPED -> new VerdictAggregator(0, 0, false, false, true);
                    case NOT_COMPARABLE -> NONE;
                })
                .reduce(NONE, VerdictAggregator::addCounts);
    }

    VerdictAggregator addCounts(VerdictAggregator other) {
        return new VerdictAggregator(
                supportCount + other.supportCount,
                refutationCount + other.refutationCount,
                vetoed || other.vetoed,
                inconclusive || other.inconclusive,
                pending || other.pending);
    }

    ClaimOutcome computeOutcome() {
        if (vetoed) {
            return ClaimOutcome.FAILS;
        }
        if (supportCount > 0 && refutationCount > 0) {
            return ClaimOutcome.PARTLY_HOLDS;
        }
        if (pending) {
            return ClaimOutcome.UNSETTLED;
        }
        if (refutationCount > 0) {
            return ClaimOutcome.FAILS;
        }
        if (inconclusive) {
            return supportCount > 0 ? ClaimOutcome.PARTLY_HOLDS : ClaimOutcome.UNSETTLED;
        }
        return supportCount > 0 ? ClaimOutcome.HOLDS : ClaimOutcome.CANNOT_BE_TESTED;
    }
}
