package org.cliquebench.paper.judge;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cliquebench.paper.file.ClaimOutcome;
import org.cliquebench.paper.file.Headline;
import org.cliquebench.util.MessageFormatter;

/** Computes a headline's verdict from a paper's rows, and checks it against other seeds and interpretations. */
public final class HeadlineEvaluator {
    private final Headline headline;
    private final List<VerdictRowGroup> groups;
    private final boolean quick;

    /**
     * Selects the evidence for {@code headline} from {@code rows}, which are all the paper's verdict rows. If
     * {@code quick} is set, an inconclusive row may still be decided by the full protocol.
     */
    public HeadlineEvaluator(Headline headline, List<VerdictRow> rows, boolean quick) {
        this.headline = headline;
        this.quick = quick;
        this.groups = headline.evidenceGroups().stream()
                .map(group -> VerdictRowGroup.of(group, rows, quick))
                .toList();
    }

    /** Aggregates a claim's {@code rows}, one per graph, into its outcome. */
    public static ClaimOutcome aggregateOutcome(List<VerdictRow> rows, boolean quick) {
        return VerdictAggregator.of(rows.stream().map(VerdictRow::standing), false, false, quick)
                .computeOutcome();
    }

    public HeadlineVerdict computeVerdict(String paper) {
        ClaimOutcome primaryOutcome = aggregateOutcome(VerdictRow::standing);
        Optional<String> instability = headline.inconclusive().or(() -> describeInstability(primaryOutcome));
        return new HeadlineVerdict(
                paper,
                headline.claim(),
                instability.isPresent() ? ClaimOutcome.UNSETTLED : primaryOutcome,
                Stream.concat(
                                groups.stream().map(VerdictRowGroup::formatSentence),
                                instability
                                        .or(() -> describeInconclusiveOutcome(primaryOutcome))
                                        .or(() -> describeInterpretations(primaryOutcome))
                                        .stream())
                        .distinct()
                        .collect(joining(" ")),
                headline.evidenceGroups().stream()
                        .flatMap(group -> group.tables().stream())
                        .distinct()
                        .toList());
    }

    /** Returns why {@code primaryOutcome} is not robust: other seeds disagree, or it depends on borderline rows. */
    private Optional<String> describeInstability(ClaimOutcome primaryOutcome) {
        int seedCount =
                streamDecidingRows().mapToInt(row -> row.seeds().tried()).max().orElse(1);
        if (seedCount == 1) {
            boolean robust = primaryOutcome == ClaimOutcome.UNSETTLED
                    || primaryOutcome
                            == aggregateOutcome(
                                    row -> row.borderline() ? ReproductionVerdict.CANNOT_TELL : row.standing());
            return robust
                    ? Optional.empty()
                    : Optional.of("On this seed it " + primaryOutcome + ", but another could turn that.");
        }
        List<ClaimOutcome> outcomes = new ArrayList<>(
                findDisagreements(VerdictRow::seeds, primaryOutcome).values());
        if (outcomes.isEmpty()) {
            return Optional.empty();
        }
        outcomes.addAll(Collections.nCopies(seedCount - outcomes.size(), primaryOutcome));
        return Optional.of(outcomes.stream()
                .sorted()
                .distinct()
                .map(item -> item.toVerbPhrase() + " on " + Collections.frequency(outcomes, item))
                .collect(joining(" and ", "Of " + seedCount + " seeds, it ", ".")));
    }

    private Optional<String> describeInconclusiveOutcome(ClaimOutcome primaryOutcome) {
        return Optional.of(quick ? "A sample cannot settle it." : "The runs cannot settle it.")
                .filter(sentence -> primaryOutcome == ClaimOutcome.UNSETTLED
                        && streamDecidingRows().anyMatch(row -> row.standing() == ReproductionVerdict.CANNOT_TELL));
    }

    private Optional<String> describeInterpretations(ClaimOutcome primaryOutcome) {
        Map<String, ClaimOutcome> disagreements = findDisagreements(VerdictRow::readings, primaryOutcome);
        return Optional.of(disagreements.keySet().stream()
                        .collect(groupingBy(
                                name -> disagreements.getOrDefault(name, primaryOutcome), TreeMap::new, toList()))
                        .entrySet()
                        .stream()
                        .map(entry -> entry.getKey().toVerbPhrase() + " under "
                                + (entry.getValue().size() == 1
                                        ? "the reading " + entry.getValue().get(0)
                                        : MessageFormatter.formatCount(
                                                entry.getValue().size(), "other reading")))
                        .collect(joining(", and ", "It ", ".")))
                .filter(sentence -> !disagreements.isEmpty());
    }

    /** Returns the outcome of each seed or interpretation that disagrees with {@code primaryOutcome}. */
    private Map<String, ClaimOutcome> findDisagreements(
            Function<VerdictRow, VerdictAgreement> agreementOf, ClaimOutcome primaryOutcome) {
        Map<String, ClaimOutcome> disagreements = new TreeMap<>();
        streamDecidingRows()
                .flatMap(row -> agreementOf.apply(row).turnedBy().keySet().stream())
                .distinct()
                .forEach(name -> disagreements.put(
                        name,
                        aggregateOutcome(
                                row -> agreementOf.apply(row).turnedBy().getOrDefault(name, row.standing()))));
        disagreements.values().removeIf(primaryOutcome::equals);
        return disagreements;
    }

    private ClaimOutcome aggregateOutcome(Function<VerdictRow, ReproductionVerdict> getVerdict) {
        return streamDecidingGroups()
                .map(group -> group.countVerdicts(getVerdict))
                .reduce(VerdictAggregator.NONE, VerdictAggregator::addCounts)
                .computeOutcome();
    }

    private Stream<VerdictRow> streamDecidingRows() {
        return streamDecidingGroups().flatMap(group -> group.rows().stream());
    }

    private Stream<VerdictRowGroup> streamDecidingGroups() {
        return groups.stream().filter(item -> !item.group().aside());
    }
}
