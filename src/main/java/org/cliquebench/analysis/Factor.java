package org.cliquebench.analysis;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.stats.OrthonormalBasis;

/**
 * A swept parameter, with the basis functions of its effect: indicators of its values if they are non-numeric or at
 * most {@link #MAX_SATURATED_LEVELS}, otherwise polynomials in the value's rank.
 *
 * @param levels the tested values, in ascending order
 * @param functions the basis vectors, indexed by level, which are orthogonal to each other and to the constant vector
 */
public record Factor(String name, List<Object> levels, List<double[]> functions, ParameterActivation activation) {
    /** The level index of a configuration that lacks the parameter. Every basis function is 0 there. */
    static final int ABSENT = -1;

    static final Comparator<Object> VALUE_ORDER =
            (first, second) -> first instanceof BigDecimal left && second instanceof BigDecimal right
                    ? left.compareTo(right)
                    : first instanceof BigDecimal != second instanceof BigDecimal
                            ? (first instanceof BigDecimal ? -1 : 1)
                            : first.toString().compareTo(second.toString());

    private static final int MAX_SATURATED_LEVELS = 8;
    private static final int QUARTILE_COUNT = 4;

    static Factor of(String name, List<LabeledConfiguration> configurations, int degree) {
        ParameterActivation activation = ParameterActivation.of(name, configurations);
        List<Object> levels = configurations.stream()
                .filter(configuration -> !activation.absent().contains(configuration))
                .map(configuration -> requireNonNull(configuration.getParameter(name)))
                .distinct()
                .sorted(VALUE_ORDER)
                .toList();
        int count = levels.size();
        boolean isSaturated = count <= MAX_SATURATED_LEVELS || !levels.stream().allMatch(Number.class::isInstance);
        List<double[]> rawFunctions = IntStream.range(1, isSaturated ? count : degree + 1)
                .mapToObj(k -> IntStream.range(0, count)
                        .mapToDouble(level ->
                                isSaturated ? (level == k ? 1 : 0) : Math.pow(2.0 * level / (count - 1) - 1, k))
                        .toArray())
                .toList();
        double[] constant = DoubleStream.generate(() -> 1).limit(count).toArray();
        return new Factor(
                name,
                levels,
                OrthonormalBasis.EMPTY
                        .withColumns(List.of(constant))
                        .computeComplement(rawFunctions)
                        .vectors(),
                activation);
    }

    /** Whether each level has its own coefficient, as opposed to a polynomial fit. */
    boolean isSaturated() {
        return functions.size() == levels.size() - 1;
    }

    /** Whether {@code levels} is unordered, that is, has fewer than two numbers. */
    public boolean isCategorical() {
        return levels.stream().filter(Number.class::isInstance).count() < 2;
    }

    public boolean isActiveIn(LabeledConfiguration configuration) {
        return !activation.absent().contains(configuration);
    }

    /** Whether this parameter is active only under some values of the parameter {@code other}. */
    boolean dependsOn(String other) {
        return activation
                .condition()
                .filter(condition -> condition.parameter().equals(other))
                .isPresent();
    }

    public int getLevelIndex(LabeledConfiguration configuration) {
        return isActiveIn(configuration)
                ? Collections.binarySearch(levels, requireNonNull(configuration.getParameter(name)), VALUE_ORDER)
                : ABSENT;
    }

    /** The number of bins: one for each level if the model is saturated, otherwise {@code QUARTILE_COUNT}. */
    public int getBinCount() {
        return isSaturated() ? levels.size() : QUARTILE_COUNT;
    }

    public int getBinIndex(int level) {
        return level * getBinCount() / levels.size();
    }

    String formatBin(int bin) {
        int[] levelIndices = IntStream.range(0, levels.size())
                .filter(level -> getBinIndex(level) == bin)
                .toArray();
        return SolverKey.formatValue(levels.get(levelIndices[0]))
                + (levelIndices.length == 1
                        ? ""
                        : " to " + SolverKey.formatValue(levels.get(levelIndices[levelIndices.length - 1])));
    }
}
