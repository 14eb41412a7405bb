package org.cliquebench.results;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;
import static org.cliquebench.util.MessageFormatter.formatConjunction;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.util.Numbers;

/**
 * Abbreviated labels for table headers and legends, such as "hga mut=0.01 sig=20", and the key that defines the
 * abbreviations. Labels with equal names are abbreviated together, for consistency.
 */
public final class ShortLabels {
    private static final int MAX_UNSHORTENED_LENGTH = 20;
    /** The length in characters of about five parameters. A longer label is replaced by a numbered name. */
    private static final int MAX_SHORT_LENGTH = 50;

    private static final int MAX_STEM_LENGTH = 12;
    private static final int MIN_DIGITS = 3;
    private static final int MAX_DIGITS = 17;
    private static final int MAX_NUMBERED_KEY_ENTRIES = 3;
    /** Matches a value that identifies its parameter, which excludes generic words such as "none". */
    private static final Pattern DISTINCTIVE_VALUE =
            Pattern.compile("(?i)(?!(true|false|yes|no|on|off|none|all|both|auto|default)$)\\p{L}[\\p{L}\\d_-]{2,}");

    private final Map<String, ShortLabel> byLabel = new LinkedHashMap<>();
    private final Set<String> usedLabels;
    private final Map<String, String> abbreviations;
    private final boolean hasSingleName;

    /** A shortened label, with the key's definitions of its words and remarks on what it omits. */
    private record ShortLabel(String text, List<String> definitions, List<String> remarks, boolean numbered) {}

    public ShortLabels(List<LabeledConfiguration> configurations) {
        usedLabels = configurations.stream().map(LabeledConfiguration::label).collect(toCollection(HashSet::new));
        Collection<List<LabeledConfiguration>> groups = configurations.stream()
                .collect(groupingBy(LabeledConfiguration::name, LinkedHashMap::new, Collectors.toList()))
                .values();
        hasSingleName = groups.size() == 1;
        abbreviations = ParameterAbbreviations.of(groups.stream()
                .flatMap(List::stream)
                .flatMap(configuration -> configuration.labelParameters().keySet().stream())
                .collect(toSet()));
        groups.stream()
                .filter(group -> group.stream()
                        .anyMatch(configuration -> configuration.label().length() > MAX_UNSHORTENED_LENGTH))
                .forEach(this::shortenLabel);
    }

    /** Maps each label that changes to its short form. Short forms are distinct from each other and from all labels. */
    public static Map<String, String> of(List<LabeledConfiguration> configurations) {
        Map<String, String> texts = new LinkedHashMap<>();
        new ShortLabels(configurations).byLabel.forEach((label, shorter) -> texts.put(label, shorter.text));
        return texts;
    }

    /**
     * Formats the abbreviation key of {@code configurations}, such as "mut is mutationRate and sig is sigmaShare.";
     * empty if no label is shortened.
     */
    public static String formatKey(List<LabeledConfiguration> configurations) {
        ShortLabels labels = new ShortLabels(configurations);
        List<ShortLabel> numbered =
                labels.byLabel.values().stream().filter(ShortLabel::numbered).toList();
        List<ShortLabel> explained = new ArrayList<>(labels.byLabel.values());
        if (numbered.size() > MAX_NUMBERED_KEY_ENTRIES) {
            String remark = "a name such as " + numbered.get(0).text + " stands for a label too long to show";
            explained.removeIf(ShortLabel::numbered);
            explained.add(new ShortLabel("", List.of(), List.of(remark), true));
        }
        return formatSentence(explained);
    }

    /** The short form of {@code text}, or {@code text} if it has none. */
    public String shortenLabel(String text) {
        ShortLabel shorter = byLabel.get(text);
        return shorter == null ? text : shorter.text;
    }

    /** The key to the labels among {@code texts}, with each numbered label in full. */
    public String formatKeyForLabels(Stream<String> texts) {
        return formatSentence(
                texts.distinct().map(byLabel::get).filter(Objects::nonNull).toList());
    }

    private static String formatSentence(List<ShortLabel> labels) {
        List<String> definitions = labels.stream()
                .flatMap(label -> label.definitions.stream())
                .distinct()
                .toList();
        String text = Stream.concat(
                        Stream.of(formatConjunction(definitions)),
                        labels.stream().flatMap(label -> label.remarks.stream()))
                .filter(clause -> !clause.isEmpty())
                .distinct()
                .collect(Collectors.joining("; "));
        return text.isEmpty() ? "" : text + ".";
    }

    private void shortenLabel(List<LabeledConfiguration> group) {
        Map<String, Object> shared = LabeledConfiguration.findSharedLabelParameters(group);
        Map<Object, Set<String>> parametersByValue = new HashMap<>();
        for (LabeledConfiguration configuration : group) {
            configuration
                    .labelParameters()
                    .forEach((parameter, value) -> parametersByValue
                            .computeIfAbsent(value, newValue -> new HashSet<>())
                            .add(parameter));
        }
        Set<Object> distinctiveValues = parametersByValue.keySet().stream()
                .filter(value -> value instanceof String word
                        && DISTINCTIVE_VALUE.matcher(word).matches()
                        && requireNonNull(parametersByValue.get(value)).size() == 1)
                .collect(toSet());
        for (int digits = MIN_DIGITS; digits <= MAX_DIGITS; digits++) {
            int digitCount = digits;
            if (tryAssignLabels(
                    group, configuration -> abbreviateLabel(configuration, shared, distinctiveValues, digitCount))) {
                return;
            }
        }
        assignNumberedLabels(group);
    }

    /**
     * Applies {@code form} to {@code group}. Stores the labels and returns true if all are unique and within
     * {@link #MAX_SHORT_LENGTH}.
     */
    private boolean tryAssignLabels(List<LabeledConfiguration> group, Function<LabeledConfiguration, ShortLabel> form) {
        Map<String, ShortLabel> changed = new LinkedHashMap<>();
        Set<String> texts = new HashSet<>();
        for (LabeledConfiguration configuration : group) {
            ShortLabel shorter = form.apply(configuration);
            if (shorter.text.length() > MAX_SHORT_LENGTH) {
                return false;
            }
            if (!shorter.text.equals(configuration.label())) {
                changed.put(configuration.label(), shorter);
                texts.add(shorter.text);
            }
        }
        if (texts.size() < changed.size() || !Collections.disjoint(usedLabels, texts)) {
            return false;
        }
        usedLabels.addAll(texts);
        byLabel.putAll(changed);
        return true;
    }

    private ShortLabel abbreviateLabel(
            LabeledConfiguration configuration, Map<String, Object> shared, Set<Object> distinctiveValues, int digits) {
        List<String> words = new ArrayList<>();
        List<String> definitions = new ArrayList<>();
        List<String> remarks = new ArrayList<>();
        Map<String, Object> differing = new LinkedHashMap<>(configuration.labelParameters());
        differing.keySet().removeAll(shared.keySet());
        differing.forEach((parameter, value) -> {
            String shown = formatRoundedValue(value, digits);
            String form = requireNonNull(abbreviations.get(parameter));
            if (distinctiveValues.contains(value)) {
                words.add(shown);
                definitions.add(shown + " is " + parameter + "=" + shown);
                return;
            }
            words.add(form + "=" + shown);
            if (!form.equals(parameter)) {
                definitions.add(form + " is " + parameter);
            }
            if (!shown.equals(SolverKey.formatValue(value))) {
                remarks.add("values are rounded");
            }
        });
        if (hasSingleName && !words.isEmpty()) {
            remarks.add("all are " + configuration.name()
                    + (shared.isEmpty() ? "" : " with " + SolverKey.formatPairs(shared)));
        } else {
            words.add(0, configuration.name());
            if (!shared.isEmpty()) {
                remarks.add(configuration.name() + " has " + SolverKey.formatPairs(shared));
            }
        }
        return new ShortLabel(String.join(" ", words) + configuration.getLabelSuffix(), definitions, remarks, false);
    }

    /** Rounds {@code value} to {@code digits} significant digits, but keeps its integer part. */
    private static String formatRoundedValue(Object value, int digits) {
        return SolverKey.formatValue(
                value instanceof BigDecimal number
                        ? Numbers.normalizeScale(
                                number.round(new MathContext(Math.max(digits, number.precision() - number.scale()))))
                        : value);
    }

    private void assignNumberedLabels(List<LabeledConfiguration> group) {
        String stem = StringUtils.left(group.get(0).name().strip().split("\\s", 2)[0], MAX_STEM_LENGTH);
        int count = 0;
        for (LabeledConfiguration configuration : group) {
            while (configuration.label().length() > MAX_UNSHORTENED_LENGTH
                    && !byLabel.containsKey(configuration.label())) {
                String text = stem + "-" + ++count;
                if (usedLabels.add(text)) {
                    byLabel.put(
                            configuration.label(),
                            new ShortLabel(text, List.of(text + " is " + configuration.label()), List.of(), true));
                }
            }
        }
    }
}
