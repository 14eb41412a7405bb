package org.cliquebench.analysis;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cliquebench.results.GapSample;
import org.cliquebench.results.GraphResults;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.stats.OrthonormalBasis;
import org.cliquebench.stats.PValues;
import org.cliquebench.stats.StratifiedTest;

/** The analysis of variance of one solver's mean gaps on one graph, by weighted least squares. */
final class GraphAnova {
    final String name;
    final boolean deterministic;

    private final SweepDesign design;
    private final List<int[]> rows = new ArrayList<>();
    /** The square root of each configuration's run count. Every vector in this class is scaled by it. */
    private final double[] weights;

    private final double[] means;
    /** For each seed common to all configurations, the gaps minus the configurations' means. */
    private final List<double[]> deviations = new ArrayList<>();

    private final double runCount;
    private final boolean isGrid;
    /** Whether the terms are orthogonal, as in a grid with equal run counts. */
    private final boolean orthogonal;

    private final ErrorVariance betweenRuns;
    /**
     * The lower bound on the error variance of all tests. Objective values are discrete, so equal values in a small
     * sample do not imply zero variance.
     */
    private final double minVariance;

    private final Map<Set<SweepDesign.Term>, OrthonormalBasis> bases = new HashMap<>();

    /** The variance of one run, and the degrees of freedom of that estimate. */
    record ErrorVariance(double variance, int degrees) {
        static ErrorVariance of(double sumOfSquares, int degrees) {
            return new ErrorVariance(degrees == 0 ? 0 : sumOfSquares / degrees, degrees);
        }

        /** The F test of {@code meanSquare} against this variance; empty if either has no degrees of freedom. */
        OptionalDouble computeP(double meanSquare, int effectDegrees) {
            return effectDegrees > 0 && degrees > 0 && variance > 0
                    ? OptionalDouble.of(PValues.ofFStatistic(meanSquare / variance, effectDegrees, degrees))
                    : OptionalDouble.empty();
        }

        ErrorVariance selectMaxVariance(ErrorVariance other) {
            return other.degrees > 0 && (degrees == 0 || other.variance > variance) ? other : this;
        }
    }

    /**
     * The estimated contribution of one term.
     *
     * @param variance the variance of the configurations' true means, corrected for sampling noise; it may be negative
     * @param p empty if there is no error variance to test against
     * @param coordinates the effect in the term's orthonormal basis, comparable between graphs with the same design
     * @param errorVariance the error variance of each coordinate
     * @param byBin for a main effect, its contribution to the mean gap in each bin
     */
    record TermEstimate(
            double variance,
            int degrees,
            OptionalDouble p,
            List<Double> coordinates,
            ErrorVariance errorVariance,
            List<Double> byBin) {
        /** The sampling variance of {@code variance}, which is a bias-corrected sum of squared coordinates. */
        double computeSamplingVariance() {
            return p.isEmpty()
                    ? 0
                    : errorVariance.variance * (4 * Math.max(0, variance) + 2 * degrees * errorVariance.variance);
        }
    }

    GraphAnova(SweepDesign design, GraphResults graph) {
        this.name = graph.name();
        this.design = design;
        List<GapSample> cells = new ArrayList<>();
        for (LabeledConfiguration configuration : design.configurations()) {
            graph.findGaps(configuration).ifPresent(gaps -> {
                cells.add(gaps);
                rows.add(design.factors().stream()
                        .mapToInt(factor -> factor.getLevelIndex(configuration))
                        .toArray());
            });
        }
        deterministic = cells.stream().allMatch(GapSample::deterministic);
        int maxRunCount =
                cells.stream().mapToInt(cell -> cell.bySeed().size()).max().orElse(1);
        weights = cells.stream()
                .mapToDouble(cell -> Math.sqrt(
                        cell.deterministic() ? maxRunCount : cell.bySeed().size()))
                .toArray();
        runCount = OrthonormalBasis.computeDotProduct(weights, weights);
        means = applyWeights(row ->
                GapSample.subtractRounded(cells.get(row).mean(), cells.get(0).mean()));
        isGrid = design.isFullFactorial(cells.size());
        List<Long> seeds = GapSample.findCommonSeeds(cells);
        boolean balanced = seeds.size() == maxRunCount;
        orthogonal = isGrid && balanced;
        if (balanced && maxRunCount > 1) {
            seeds.forEach(seed -> deviations.add(applyWeights(row -> GapSample.subtractRounded(
                    cells.get(row).getGap(seed), cells.get(row).mean()))));
        }
        betweenRuns = deviations.isEmpty() ? computeVarianceWithinCells(cells) : computeVarianceWithinSeeds();
        double[] values = cells.stream()
                .flatMapToDouble(cell -> Arrays.stream(cell.toArray()))
                .toArray();
        // subtractRounded rounds the step to float precision, on which stored intervals depend.
        minVariance = Math.pow(GapSample.subtractRounded(StratifiedTest.findMinStep(values), 0) / 2, 2);
    }

    int getConfigurationCount() {
        return rows.size();
    }

    boolean hasSameDesignAs(GraphAnova other) {
        return Arrays.deepEquals(rows.toArray(), other.rows.toArray()) && isProportional(weights, other.weights);
    }

    /** Estimates the contribution of {@code term}, adjusted for the other terms of {@code model}. */
    TermEstimate estimateTerm(SweepDesign.Term term, Set<SweepDesign.Term> model) {
        Set<SweepDesign.Term> others = model.stream()
                .filter(other -> !orthogonal && !other.equals(term))
                .collect(toSet());
        OrthonormalBasis termBasis = getBasis(others).computeComplement(buildColumns(term));
        int degrees = termBasis.getDimension();
        double explained = termBasis.computeExplainedSumOfSquares(means);
        ErrorVariance errorVariance = isGrid && (betweenRuns.degrees > 0 || deterministic)
                ? betweenRuns
                : betweenRuns.selectMaxVariance(computeLackOfFit(model, term, termBasis));
        // Runs with equal seeds can be correlated across configurations; only computeVarianceOverSeeds includes that.
        ErrorVariance tested = errorVariance.selectMaxVariance(computeVarianceOverSeeds(termBasis));
        ErrorVariance floored = new ErrorVariance(Math.max(tested.variance, minVariance), tested.degrees);
        return new TermEstimate(
                (explained - degrees * errorVariance.variance) / runCount,
                degrees,
                floored.computeP(explained / degrees, degrees),
                Arrays.stream(termBasis.computeCoordinates(means))
                        .mapToObj(coordinate -> coordinate / Math.sqrt(runCount))
                        .toList(),
                new ErrorVariance(floored.variance / runCount, floored.degrees),
                term.factors().size() == 1 && degrees > 0
                        ? computeBinEffects(term.factors().get(0), termBasis)
                        : List.of());
    }

    /**
     * Estimates the residual of {@code model}: higher-order interactions, weak terms, and a polynomial's lack of fit.
     */
    TermEstimate estimateResidual(Set<SweepDesign.Term> model) {
        ErrorVariance lackOfFit = computeLackOfFit(getBasis(model));
        double variance = Math.max(betweenRuns.variance, minVariance);
        return new TermEstimate(
                lackOfFit.degrees * (lackOfFit.variance - betweenRuns.variance) / runCount,
                lackOfFit.degrees,
                new ErrorVariance(variance, betweenRuns.degrees).computeP(lackOfFit.variance, lackOfFit.degrees),
                List.of(),
                new ErrorVariance(variance / runCount, betweenRuns.degrees),
                List.of());
    }

    private ErrorVariance computeLackOfFit(
            Set<SweepDesign.Term> model, SweepDesign.Term term, OrthonormalBasis termBasis) {
        OrthonormalBasis fitted = getBasis(model);
        return computeLackOfFit(model.contains(term) ? fitted : fitted.withColumns(termBasis.vectors()));
    }

    private ErrorVariance computeLackOfFit(OrthonormalBasis fitted) {
        double[] residual = fitted.computeResidual(means);
        return ErrorVariance.of(
                OrthonormalBasis.computeDotProduct(residual, residual), rows.size() - fitted.getDimension());
    }

    private OrthonormalBasis getBasis(Set<SweepDesign.Term> terms) {
        return bases.computeIfAbsent(
                Set.copyOf(terms),
                key -> OrthonormalBasis.EMPTY
                        .withColumns(List.of(weights))
                        .withColumns(design.listTerms().stream()
                                .filter(key::contains)
                                .flatMap(term -> buildColumns(term).stream())
                                .toList()));
    }

    private List<double[]> buildColumns(SweepDesign.Term term) {
        return design.buildColumns(term, rows).stream()
                .map(column -> applyWeights(row -> column[row]))
                .toList();
    }

    private List<Double> computeBinEffects(int index, OrthonormalBasis termBasis) {
        Factor factor = design.factors().get(index);
        double[] residual = termBasis.computeResidual(means);
        double[] sums = new double[factor.getBinCount()];
        double[] counts = new double[factor.getBinCount()];
        for (int row = 0; row < rows.size(); row++) {
            if (rows.get(row)[index] == Factor.ABSENT) {
                continue;
            }
            int bin = factor.getBinIndex(rows.get(row)[index]);
            sums[bin] += (means[row] - residual[row]) * weights[row];
            counts[bin] += weights[row] * weights[row];
        }
        return Arrays.stream(counts).anyMatch(count -> count == 0)
                ? List.of()
                : IntStream.range(0, sums.length)
                        .mapToObj(bin -> sums[bin] / counts[bin])
                        .toList();
    }

    private ErrorVariance computeVarianceOverSeeds(OrthonormalBasis termBasis) {
        double squares = deviations.stream()
                .mapToDouble(termBasis::computeExplainedSumOfSquares)
                .sum();
        return ErrorVariance.of(
                squares / deviations.size(), termBasis.getDimension() * Math.max(0, deviations.size() - 1));
    }

    /** The error variance with seeds as blocks, which removes a seed's common effect on all configurations. */
    private ErrorVariance computeVarianceWithinSeeds() {
        int degrees = (rows.size() - 1) * (deviations.size() - 1);
        double squares = deviations.stream()
                .map(getBasis(Set.of())::computeResidual)
                .mapToDouble(residual -> OrthonormalBasis.computeDotProduct(residual, residual))
                .sum();
        return ErrorVariance.of(squares / deviations.size(), degrees);
    }

    private static ErrorVariance computeVarianceWithinCells(List<GapSample> cells) {
        int degrees = cells.stream().mapToInt(cell -> cell.bySeed().size() - 1).sum();
        double squares = cells.stream()
                .flatMapToDouble(cell -> Arrays.stream(cell.toArray()).map(gap -> Math.pow(gap - cell.mean(), 2)))
                .sum();
        return ErrorVariance.of(squares, degrees);
    }

    private static boolean isProportional(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .allMatch(i -> GapSample.subtractRounded(first[i] * second[0], second[i] * first[0]) == 0);
    }

    private double[] applyWeights(IntToDoubleFunction value) {
        return IntStream.range(0, weights.length)
                .mapToDouble(row -> weights[row] * value.applyAsDouble(row))
                .toArray();
    }
}
