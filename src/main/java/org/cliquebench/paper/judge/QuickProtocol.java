package org.cliquebench.paper.judge;

import java.util.List;
import java.util.Set;
import org.cliquebench.paper.file.PublishedMeasure;

/**
 * The reductions of a quick protocol. Verdicts that need the full protocol become inconclusive, and proofs remain
 * valid.
 *
 * @param changes the keys of the experiment that the quick protocol overrides
 */
public record QuickProtocol(Set<String> changes) {
    private static final String RUNS = "runs";
    private static final String INSTANCES = "instances";

    public List<VerdictRow> downgradeVerdicts(List<VerdictRow> rows) {
        return rows.stream()
                .map(row -> requiresFullProtocol(row)
                        ? row.withVerdict(
                                ReproductionVerdict.CANNOT_TELL,
                                "it takes the full protocol to say (in this sample, " + row.reason() + ")")
                        : row)
                .toList();
    }

    private boolean requiresFullProtocol(VerdictRow row) {
        boolean claim = row.measure().equals(VerdictRow.CLAIM);
        boolean otherSettings = !Set.of(RUNS, INSTANCES).containsAll(changes);
        // A table row is judged only if all its graphs were run, but a claim is tested on any subset.
        boolean reduced = otherSettings || changes.contains(RUNS) || (claim && changes.contains(INSTANCES));
        return switch (row.standing()) {
            case WORSE -> reduced;
            // The quick runs are a prefix of the full protocol's, so more runs cannot lower the best value.
            case BETTER -> row.measure().equals(PublishedMeasure.BEST.toString()) ? otherSettings : reduced;
            // A reduced budget weakens the competitor, which biases the test towards the claim.
            case REPRODUCED -> claim && otherSettings;
            default -> false;
        };
    }
}
