package org.cliquebench.paper.judge;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.cliquebench.paper.file.CellSelector;
import org.cliquebench.util.MessageFormatter;

/**
 * The measured cells of a study.
 *
 * @param instances the instances of its plan, and those that were omitted because their files are missing
 */
public record StudyResults(List<CellResults> cells, List<String> instances, Predicate<String> lacksFile) {
    List<CellResults> selectCells(CellSelector selector, List<String> requested) {
        Set<String> names = Set.copyOf(requested);
        return cells.stream()
                .filter(cell -> names.contains(cell.getInstanceName()) && selector.matches(cell.listAttributes()))
                .toList();
    }

    JudgedValue explainMissingRuns(List<String> requested) {
        List<String> missing = requested.stream().filter(lacksFile).toList();
        if (!missing.isEmpty()) {
            String others =
                    missing.size() > 1 ? " and " + MessageFormatter.formatCount(missing.size() - 1, "other") : "";
            return new JudgedValue(
                    null, ReproductionVerdict.SKIPPED, "no file for " + missing.get(0) + others + "; --fetch gets it");
        }
        return instances.containsAll(requested)
                ? new JudgedValue(null, ReproductionVerdict.CANNOT_TELL, "its runs failed")
                : new JudgedValue(null, ReproductionVerdict.SKIPPED, "the quick protocol leaves it out");
    }
}
