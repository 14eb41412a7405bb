package org.cliquebench.paper.judge;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cliquebench.paper.file.PaperTableSpec;
import org.cliquebench.paper.file.PublishedMeasure;

/** Proves that a published value is impossible. */
final class ContradictionFinder {
    private ContradictionFinder() {}

    static Optional<String> findProof(
            PaperTableSpec table,
            PaperTableSpec.PublishedRow row,
            List<CellResults> cells,
            PublishedMeasure measure,
            BigDecimal published) {
        CellResults first = cells.get(0);
        Supplier<Optional<String>> bestValueProof =
                () -> row.parseNumber("best").filter(best -> cells.size() == 1).flatMap(first::proveValueImpossible);
        return switch (measure) {
            case OPTIMUM -> first.proveValueImpossible(published).or(() -> checkOptimum(first, published));
            case BEST, SINGLE_RUN -> first.proveValueImpossible(published);
            case MEAN ->
                bestValueProof
                        .get()
                        .or(() -> first.proveBoundExceeded(published).filter(reason -> cells.size() == 1));
            case AVERAGE_WEIGHT ->
                checkAverageWeight(first, row.parseNumber("size").orElseThrow(), published);
            case PERCENT_OPTIMAL ->
                bestValueProof.get().or(() -> table.printedRuns().flatMap(runs -> checkPercentage(runs, published)));
            case MEAN_RATIO, PERCENT_SOLVED, PERCENT_BEHIND, SIZE, GAP -> Optional.empty();
        };
    }

    private static Optional<String> checkOptimum(CellResults cell, BigDecimal published) {
        return Optional.of(cell.getBestAchievedValue())
                .filter(achieved -> cell.compareValues(achieved, published) > 0)
                .map(achieved -> published + " is given as the optimum, but "
                        + (cell.findOptimum().isPresent()
                                ? "the proven optimum is " + achieved
                                : "a solution worth " + achieved + " exists"));
    }

    private static Optional<String> checkAverageWeight(CellResults cell, BigDecimal size, BigDecimal published) {
        BigDecimal minWeight = cell.computeMinWeight(size.intValue());
        return minWeight.compareTo(size.multiply(published.add(published.ulp()))) > 0
                ? Optional.of("the lightest " + size + " vertices of the graph already weigh " + minWeight)
                : cell.proveBoundExceeded(size.multiply(published.subtract(published.ulp())))
                        .map(reason -> "a weight of at least " + reason);
    }

    private static Optional<String> checkPercentage(int runs, BigDecimal published) {
        double nearest = Math.rint(published.doubleValue() * runs / 100) * 100 / runs;
        return Math.abs(nearest - published.doubleValue()) > published.ulp().doubleValue()
                ? Optional.of("no share of " + runs + " is " + published + "%")
                : Optional.empty();
    }
}
