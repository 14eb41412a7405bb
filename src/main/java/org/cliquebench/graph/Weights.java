package org.cliquebench.graph;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.cliquebench.base.InputException;
import org.cliquebench.util.Fingerprint;
import org.cliquebench.util.Numbers;

/** Vertex weights in fixed-point form: integer units of 10^-scale. They are exact if {@link #roundingError} is 0. */
public final class Weights {
    /** The maximum sum of the magnitudes of rounded {@link #units}, so that solvers' sums do not overflow. */
    private static final BigDecimal MAX_TOTAL_UNITS = BigDecimal.valueOf(1L << 60);

    private final long[] units;
    private final int scale;
    private final long total;
    private final boolean allEqual;

    /** The original weights if {@link #units} is rounded; otherwise empty. */
    private final List<BigDecimal> unrounded;

    private final BigDecimal roundingError;

    private Weights(long[] units, int scale) {
        this(units, scale, List.of());
    }

    private Weights(long[] units, int scale, List<BigDecimal> unrounded) {
        this.unrounded = unrounded;
        BigDecimal error = BigDecimal.ZERO;
        for (int vertex = 0; vertex < unrounded.size(); vertex++) {
            error = error.add(unrounded
                    .get(vertex)
                    .subtract(BigDecimal.valueOf(units[vertex], scale))
                    .abs());
        }
        this.roundingError = Numbers.normalizeScale(error.round(new MathContext(2, RoundingMode.UP)));
        this.units = units;
        this.scale = scale;
        // If magnitude fits a long, no sum of units over a vertex set can overflow.
        long magnitude = 0;
        long sum = 0;
        boolean equal = true;
        for (long weight : units) {
            sum += weight;
            equal &= weight > 0 && weight == units[0];
            magnitude += Math.abs(weight);
            if (magnitude < 0) {
                throw createOverflowException();
            }
        }
        this.total = sum;
        this.allEqual = equal;
    }

    public static Weights unit(int vertexCount) {
        return of(vertexCount, vertex -> 1);
    }

    /** Calls {@code weight} once for each vertex, in ascending order. */
    public static Weights of(int vertexCount, IntToLongFunction weight) {
        long[] units = new long[vertexCount];
        Arrays.setAll(units, weight);
        return new Weights(units, 0);
    }

    public static Weights ofDecimals(int vertexCount, IntFunction<BigDecimal> weight) {
        int scale = IntStream.range(0, vertexCount)
                .map(vertex -> Numbers.normalizeScale(weight.apply(vertex)).scale())
                .max()
                .orElse(0);
        try {
            long[] units = new long[vertexCount];
            Arrays.setAll(
                    units, vertex -> weight.apply(vertex).movePointRight(scale).longValueExact());
            return new Weights(units, scale);
        } catch (ArithmeticException overflow) {
            throw createOverflowException();
        }
    }

    /**
     * Stores the values of {@code weight} exactly if they fit 64 bits, and otherwise rounds them to the finest scale
     * that fits. No weight is rounded to 0.
     */
    public static Weights ofReals(int vertexCount, IntFunction<BigDecimal> weight) {
        try {
            return ofDecimals(vertexCount, weight);
        } catch (InputException overflow) {
            List<BigDecimal> realWeights =
                    IntStream.range(0, vertexCount).mapToObj(weight).toList();
            BigDecimal maxScaleFactor = MAX_TOTAL_UNITS.divide(
                    realWeights.stream().map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::add),
                    new MathContext(1, RoundingMode.DOWN));
            int scale = -maxScaleFactor.scale() + maxScaleFactor.precision() - 1;
            long[] units = realWeights.stream()
                    .mapToLong(real -> {
                        long nearest = real.movePointRight(scale)
                                .setScale(0, RoundingMode.HALF_EVEN)
                                .longValueExact();
                        return nearest == 0 ? real.signum() : nearest;
                    })
                    .toArray();
            boolean exact = IntStream.range(0, vertexCount)
                    .allMatch(
                            vertex -> realWeights.get(vertex).compareTo(BigDecimal.valueOf(units[vertex], scale)) == 0);
            return new Weights(units, scale, exact ? List.of() : realWeights);
        }
    }

    /** Returns the maximum rounding error in the weight of any vertex set; 0 for exact weights. */
    public BigDecimal roundingError() {
        return roundingError;
    }

    /** Returns the unrounded weight of {@code vertex}. */
    public BigDecimal exact(int vertex) {
        return unrounded.isEmpty() ? toDecimal(units[vertex]) : unrounded.get(vertex);
    }

    public int size() {
        return units.length;
    }

    public long get(int vertex) {
        return units[vertex];
    }

    public long[] toArray() {
        return units.clone();
    }

    public long total() {
        return total;
    }

    public long sum(long[] set) {
        long sum = 0;
        for (int i = 0; i < set.length; i++) {
            for (long word = set[i]; word != 0; word &= word - 1) {
                sum += units[(i << 6) + Long.numberOfTrailingZeros(word)];
            }
        }
        return sum;
    }

    /** Returns whether all vertices have the same positive weight, so that cardinality determines the optimum. */
    public boolean allEqual() {
        return allEqual;
    }

    public boolean isUnit() {
        return scale == 0 && allEqual && total == units.length;
    }

    /** Returns the scale: one unit equals 10^-scale. */
    public int scale() {
        return scale;
    }

    /** Converts {@code amount} from units to a decimal weight. */
    public BigDecimal toDecimal(long amount) {
        return Numbers.normalizeScale(BigDecimal.valueOf(amount, scale));
    }

    /** Formats the unrounded weight of {@code vertex} as a plain decimal. */
    public String text(int vertex) {
        return exact(vertex).toPlainString();
    }

    public String fingerprint() {
        Fingerprint fingerprint = new Fingerprint().add(scale);
        Arrays.stream(units).forEach(fingerprint::add);
        unrounded.forEach(weight -> fingerprint.add(weight.toPlainString()));
        return fingerprint.toHex();
    }

    Weights selectVertices(int[] vertices) {
        return new Weights(Arrays.stream(vertices).mapToLong(this::get).toArray(), scale);
    }

    private static InputException createOverflowException() {
        return new InputException("the total weight does not fit 64 bits (each decimal place counts as a digit)");
    }
}
