package org.cliquebench.results;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.util.MessageFormatter;

/**
 * A pattern for configurations or instances. It is a complete label or name, or a conjunction of words: a solver, a
 * label's first word, or {@code parameter=value}. Each may have the wildcards * and ?. {@code weights=SCHEME} matches
 * the instances with that weighting.
 */
public record NamePattern(String text) {
    /**
     * Returns the element of {@code configurations} that {@code text} matches. Throws an {@link InputException} unless
     * there is exactly one.
     */
    public LabeledConfiguration findUniqueConfiguration(String option, List<LabeledConfiguration> configurations) {
        List<LabeledConfiguration> exact = configurations.stream()
                .filter(configuration -> configuration.label().equals(text))
                .toList();
        List<LabeledConfiguration> found =
                exact.isEmpty() ? configurations.stream().filter(this::matches).toList() : exact;
        if (found.isEmpty()) {
            throw MessageFormatter.createUnknownNameException(
                    "configuration for " + option,
                    text,
                    configurations.stream().map(LabeledConfiguration::label).toList());
        }
        if (found.size() > 1) {
            throw new InputException(option + " " + MessageFormatter.quoteInput(text) + " matches " + found.size()
                    + " configurations, such as '" + found.get(0).label() + "' and '"
                    + found.get(1).label() + "'; name one");
        }
        return found.get(0);
    }

    boolean matches(LabeledConfiguration configuration) {
        return FilenameUtils.wildcardMatch(configuration.label(), text)
                || Stream.of(text.strip().split("\\s+", -1)).allMatch(word -> matchesWord(word, configuration));
    }

    boolean matches(TaskResults task) {
        return FilenameUtils.wildcardMatch(task.getName(), text)
                || FilenameUtils.wildcardMatch(task.getKey().instance(), text)
                || text.equals("weights=" + task.getKey().weights());
    }

    private static boolean matchesWord(String word, LabeledConfiguration configuration) {
        String[] parts = word.split("=", 2);
        if (parts.length == 1) {
            return FilenameUtils.wildcardMatch(configuration.getSolver(), word)
                    || FilenameUtils.wildcardMatch(configuration.label().split(" ", 2)[0], word);
        }
        Object value = configuration.getParameter(parts[0]);
        boolean sameNumber = value instanceof BigDecimal number
                && parts[1].matches("-?\\d*\\.?\\d{1,30}([eE]-?\\d\\d?)?")
                && number.compareTo(new BigDecimal(parts[1])) == 0;
        return sameNumber || (value != null && FilenameUtils.wildcardMatch(SolverKey.formatValue(value), parts[1]));
    }
}
