package org.cliquebench.paper.judge;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.experiment.plan.PlannedTask;
import org.cliquebench.graph.Weights;
import org.cliquebench.paper.file.CellSelector;
import org.cliquebench.results.ResultCell;
import org.cliquebench.results.SuccessfulRun;
import org.cliquebench.results.TaskResults;
import org.cliquebench.util.MessageFormatter;

/**
 * The runs of one cell, with the task's known values.
 *
 * @param bound a proven bound on the optimum, if there is one
 */
public record CellResults(PlannedTask task, TaskResults results, ResultCell cell, Optional<BigDecimal> bound) {
    public Map<String, String> listAttributes() {
        return CellSelector.listAttributes(
                results.getKey(), cell.configuration().key());
    }

    public String getInstanceName() {
        return task.getName();
    }

    public int compareValues(BigDecimal first, BigDecimal second) {
        return results.getProblem().compareValues(first, second);
    }

    public SuccessfulRun findBestRun() {
        return Collections.max(cell.runs(), Comparator.comparing(SuccessfulRun::value, this::compareValues));
    }

    /** Returns the best value that the catalogue or any run has achieved. */
    public BigDecimal getBestAchievedValue() {
        return results.exceedsBestKnown() ? results.getBestFoundValue() : results.getReferenceValue();
    }

    Optional<BigDecimal> findOptimum() {
        return bound.filter(limit -> limit.compareTo(getBestAchievedValue()) == 0);
    }

    /**
     * Returns whether every run has the best-known value, in which case the runs do not discriminate between
     * algorithms.
     */
    boolean isEveryRunAtBestValue() {
        return task.known().isPresent()
                && cell.runs().stream().allMatch(run -> compareValues(run.value(), getBestAchievedValue()) == 0);
    }

    long countRunsReaching(BigDecimal value) {
        return cell.runs().stream()
                .filter(run -> compareValues(run.value(), value) >= 0)
                .count();
    }

    /**
     * Describes the failed runs in {@code cells}, if any. Failures make a verdict inconclusive, so that they cannot
     * bias it in the solver's favour.
     */
    static Optional<String> describeFailures(Stream<CellResults> cells) {
        int failureCount =
                cells.mapToInt(evidence -> evidence.cell().failures().size()).sum();
        return failureCount == 0
                ? Optional.empty()
                : Optional.of(MessageFormatter.formatCount(failureCount, "run") + " failed");
    }

    /** Returns a proof that no solution has {@code value}, if there is one. */
    Optional<String> proveValueImpossible(BigDecimal value) {
        Weights weights = task.loadTask().getProblem().graph().weights();
        BigInteger divisor = IntStream.range(0, weights.size())
                .mapToObj(vertex -> BigInteger.valueOf(weights.get(vertex)))
                .reduce(BigInteger.ZERO, BigInteger::gcd);
        BigDecimal unit = weights.toDecimal(divisor.longValueExact());
        if (unit.signum() != 0 && value.remainder(unit).signum() != 0) {
            return Optional.of("every weight is a multiple of " + unit + ", so no set is worth " + value
                    + "; one worth " + getBestAchievedValue() + " exists");
        }
        return proveBoundExceeded(value);
    }

    Optional<String> proveBoundExceeded(BigDecimal value) {
        return bound.filter(limit -> compareValues(value, limit) > 0)
                .map(limit -> value.toPlainString() + " beats the proven "
                        + (findOptimum().isPresent() ? "optimum, " : "bound, ") + limit);
    }

    /** Returns the minimum total weight of {@code count} vertices. */
    BigDecimal computeMinWeight(int count) {
        Weights weights = task.loadTask().getProblem().graph().weights();
        return weights.toDecimal(IntStream.range(0, weights.size())
                .mapToLong(weights::get)
                .sorted()
                .limit(count)
                .sum());
    }
}
