package org.cliquebench.analysis;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summarizingDouble;
import static org.cliquebench.stats.OrthonormalBasis.computeDotProduct;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.cliquebench.stats.Interval;
import org.cliquebench.stats.OrthonormalBasis;
import org.jspecify.annotations.Nullable;

/**
 * A power law and an exponential, each fitted by least squares to the logarithm of the response y (time or gap) against
 * x (vertex count or density). Each confidence interval assumes that its model is correct.
 *
 * @param closer the law with the smaller residuals
 * @param law the result of testing each law against the model that nests both
 */
public record GrowthFit(Law law, Law closer, PowerLaw powerLaw, Exponential exponential) {
    /** The minimum number of distinct x values that can distinguish {@link PowerLaw} from {@link Exponential}. */
    static final int MIN_SIZE_COUNT = 3;

    private static final double EPSILON = 1e-9;
    private static final double LOG_2 = Math.log(2);

    /** The outcome of model selection. */
    public enum Law {
        POWER,
        EXPONENTIAL,
        /** Neither law is rejected. */
        EITHER,
        /** Both laws are rejected. */
        NEITHER;

        @JsonValue
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * The model {@code ln(y) = intercept + exponent * ln(x)}. {@code interval} is the confidence interval of
     * {@code exponent}.
     */
    public record PowerLaw(double intercept, double exponent, Interval interval) {
        public double predictValue(double x) {
            return Math.exp(intercept + exponent * Math.log(x));
        }
    }

    /** The model {@code ln(y) = intercept + rate * x}. {@code interval} is the confidence interval of {@code rate}. */
    public record Exponential(double intercept, double rate, Interval interval) {
        public double predictValue(double x) {
            return Math.exp(intercept + rate * x);
        }

        /** The increment of x that doubles y; negative if y decreases. Null unless {@code rate} is significant. */
        @JsonProperty
        public @Nullable Double doublingSize() {
            return excludesZero(interval) ? LOG_2 / rate : null;
        }

        @JsonProperty
        public @Nullable Interval doublingInterval() {
            return excludesZero(interval) ? new Interval(LOG_2 / interval.high(), LOG_2 / interval.low()) : null;
        }
    }

    /**
     * Fits {@code y} against {@code x}. The points must be independent and positive, and {@code x} must have at least
     * {@link #MIN_SIZE_COUNT} distinct values.
     */
    static GrowthFit of(double[] x, double[] y) {
        double[] logX = Arrays.stream(x).map(Math::log).toArray();
        double[] logY = Arrays.stream(y).map(Math::log).toArray();
        Slope power = Slope.of(logY, logX, List.of());
        Slope exponential = Slope.of(logY, x, List.of());
        Law closer = power.squaredResiduals <= exponential.squaredResiduals ? Law.POWER : Law.EXPONENTIAL;
        boolean testable = x.length > MIN_SIZE_COUNT;
        boolean notPower = testable && excludesZero(Slope.of(logY, x, List.of(logX)).interval);
        boolean notExponential = testable && excludesZero(Slope.of(logY, logX, List.of(x)).interval);
        // Robust standard errors can reject only the law with the smaller residuals, which does not support the other.
        boolean closerFails = closer == Law.POWER ? notPower : notExponential;
        return new GrowthFit(
                closerFails ? Law.NEITHER : notPower || notExponential ? closer : Law.EITHER,
                closer,
                new PowerLaw(
                        PerformanceMetric.computeMean(logY) - power.value * PerformanceMetric.computeMean(logX),
                        power.value,
                        power.interval),
                new Exponential(
                        PerformanceMetric.computeMean(logY) - exponential.value * PerformanceMetric.computeMean(x),
                        exponential.value,
                        exponential.interval));
    }

    /** Evaluates the law {@code closer} at {@code x}. */
    public double predictValue(double x) {
        return closer == Law.POWER ? powerLaw.predictValue(x) : exponential.predictValue(x);
    }

    private static boolean excludesZero(Interval interval) {
        return interval.low() > 0 || interval.high() < 0;
    }

    /**
     * One regression coefficient. {@code interval} is the wider of the ordinary least squares (OLS) and
     * heteroscedasticity-consistent (HC3) intervals, since small graphs often have the greater variance. Commons Math
     * has only the OLS interval, and a hat matrix of quadratic size.
     */
    private record Slope(double value, Interval interval, double squaredResiduals) {
        /** Fits the coefficient of {@code regressor}, in a model with an intercept and {@code others}. */
        static Slope of(double[] y, double[] regressor, List<double[]> others) {
            int count = y.length;
            double[] constant = DoubleStream.generate(() -> 1).limit(count).toArray();
            OrthonormalBasis basis =
                    OrthonormalBasis.EMPTY.withColumns(List.of(constant)).withColumns(others);
            double[] direction = basis.computeResidual(regressor);
            double[] partialY = basis.computeResidual(y);
            double spread = computeDotProduct(direction, direction);
            double value = computeDotProduct(direction, partialY) / spread;
            double[] residuals = MathArrays.ebeSubtract(partialY, MathArrays.scale(value, direction));
            double[] variances = new double[count];
            Arrays.setAll(variances, i -> {
                double leverage = direction[i] * direction[i] / spread
                        + basis.vectors().stream()
                                .mapToDouble(axis -> axis[i] * axis[i])
                                .sum();
                // A point with leverage 1 has no residual, and so carries no information about the variance.
                return leverage < 1 - EPSILON ? Math.pow(direction[i] * residuals[i] / (1 - leverage) / spread, 2) : 0;
            });
            int degrees = count - 2 - others.size();
            double squares = computeDotProduct(residuals, residuals);
            Interval olsInterval = Interval.ofStudent(
                    value, Math.max(Math.sqrt(squares / degrees), EPSILON) / Math.sqrt(spread), degrees);
            Interval robustInterval = Interval.ofStudent(
                    value,
                    Math.sqrt(Arrays.stream(variances).sum()),
                    Math.min(degrees, computeSatterthwaiteDegrees(regressor, variances)));
            return new Slope(value, robustInterval.high() > olsInterval.high() ? robustInterval : olsInterval, squares);
        }

        /**
         * Satterthwaite's degrees of freedom over the distinct values of {@code x}; {@code x.length} if no value is
         * replicated.
         */
        private static int computeSatterthwaiteDegrees(double[] x, double[] variances) {
            Collection<DoubleSummaryStatistics> sizes = IntStream.range(0, x.length)
                    .boxed()
                    .collect(groupingBy(i -> x[i], summarizingDouble(i -> variances[i])))
                    .values();
            double total = Arrays.stream(variances).sum();
            if (total == 0 || sizes.stream().allMatch(size -> size.getCount() == 1)) {
                return x.length;
            }
            double spread = sizes.stream()
                    .mapToDouble(size -> Math.pow(size.getSum() / total, 2) / (double) Math.max(1, size.getCount() - 1))
                    .sum();
            return (int) Math.max(1, Math.round(1 / spread));
        }
    }
}
