package org.cliquebench.paper.file;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cliquebench.io.LocatedText;
import org.cliquebench.io.SourceLocation;
import org.cliquebench.io.YamlBinder.Default;
import org.cliquebench.io.YamlBinder.Inline;
import org.cliquebench.io.YamlBinder.Key;
import org.cliquebench.io.YamlBinder.Required;

/**
 * A claim from a paper's abstract or conclusion, with the tables and tests that determine its verdict.
 *
 * @param untestable why no run can test the claim; it replaces {@code restsOn}
 * @param inconclusive why the experiment's design cannot decide the claim, regardless of its verdict rows
 */
public record Headline(
        String claim,
        @Key("restsOn") List<EvidenceGroup> evidenceGroups,
        Optional<LocatedText> untestable,
        Optional<String> inconclusive,
        SourceLocation location) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    public Headline {
        if (untestable.isPresent()) {
            location.checkKeys(List.of("claim", "untestable", "inconclusive"));
            SentenceTemplates reason = new SentenceTemplates(Map.of(), untestable);
            evidenceGroups =
                    List.of(new EvidenceGroup(List.of(), Optional.empty(), false, false, false, reason, location));
        } else if (evidenceGroups.isEmpty()) {
            throw location.createMissingKeyError("restsOn");
        }
    }

    /** The placeholders of a sentence template, whose values are computed from the verdict rows. */
    public enum Placeholder {
        ROWS,
        UPHELD,
        REFUTED,
        IMPOSSIBLE,
        GRAPHS,
        SOLVED,
        OURS,
        THEIRS,
        COMPETITOR;

        @Override
        public String toString() {
            return this == COMPETITOR ? "rival" : name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * A group of verdict rows that support a headline, and the sentence that summarises them.
     *
     * @param tables the names of tables and claims; empty for an untestable headline
     * @param measure if present, restricts the rows to this measure
     * @param orBetter whether a result better than the published one supports the claim
     * @param needsAll whether one contradicting row refutes the claim
     * @param aside whether the rows add only their sentence, and do not affect the verdict
     * @param says the sentence templates, by the group's aggregated outcome
     */
    public record EvidenceGroup(
            @Inline @Key("table") @Required List<String> tables,
            Optional<PublishedMeasure> measure,
            boolean orBetter,
            boolean needsAll,
            boolean aside,
            @Default("{}") SentenceTemplates says,
            SourceLocation location) {
        void checkReferences(List<Study> studies) {
            List<PaperTableSpec> allTables =
                    studies.stream().flatMap(study -> study.tables().stream()).toList();
            Set<String> names = new LinkedHashSet<>(
                    allTables.stream().map(PaperTableSpec::name).toList());
            studies.forEach(study -> study.claims().forEach(claim -> names.add(claim.table())));
            tables.forEach(name -> location.resolve("table").parseChoice("table", name, names));
            List<PublishedMeasure> measures = allTables.stream()
                    .filter(table -> tables.contains(table.name()))
                    .flatMap(table -> table.judgedColumns().keySet().stream())
                    .distinct()
                    .toList();
            measure.ifPresent(name ->
                    location.resolve("measure").parseChoice("measure of this table", name.toString(), measures));
        }
    }

    /** The templates of a sentence of evidence: {@code byOutcome} for specific outcomes, or {@code common} for all. */
    public record SentenceTemplates(
            @Inline Map<ClaimOutcome, LocatedText> byOutcome,
            @Inline Optional<LocatedText> common) {
        public SentenceTemplates {
            Stream.concat(byOutcome.values().stream(), common.stream())
                    .forEach(template -> fillPlaceholders(template, Placeholder::toString));
        }

        public Optional<String> formatSentence(ClaimOutcome outcome, Function<Placeholder, String> values) {
            return Optional.ofNullable(byOutcome.get(outcome))
                    .or(() -> common)
                    .map(template -> fillPlaceholders(template, values));
        }

        private static String fillPlaceholders(LocatedText template, Function<Placeholder, String> values) {
            return PLACEHOLDER
                    .matcher(template.text())
                    .replaceAll(match -> Matcher.quoteReplacement(values.apply(template.location()
                            .parseChoice(
                                    "placeholder", requireNonNull(match.group(1)), List.of(Placeholder.values())))));
        }
    }
}
