package org.cliquebench.experiment.plan;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.lang3.math.NumberUtils;
import org.cliquebench.solver.Parameter;
import org.cliquebench.solver.ParameterSpec;
import org.cliquebench.util.Numbers;

/** The domain of one parameter: a list of values or a numeric range. */
public sealed interface ParameterAxis {
    /** Returns the value at {@code position}, which is in [0, 1]. */
    Object getValueAt(double position);

    /** Returns the position in [0, 1] of the axis value nearest to {@code value}. */
    double findPosition(Object value);

    boolean contains(Object value);

    /** Returns whether the axis has a non-numeric value, and so is unordered. */
    default boolean isCategorical() {
        return false;
    }

    /** A finite domain: listed values, or a range with {@code steps}. */
    record DiscreteAxis(List<Object> values) implements ParameterAxis {
        @Override
        public boolean contains(Object value) {
            return values.contains(value);
        }

        @Override
        public boolean isCategorical() {
            return values.stream().anyMatch(value -> value instanceof String text && !NumberUtils.isCreatable(text));
        }

        @Override
        public Object getValueAt(double position) {
            return values.get(Math.min(values.size() - 1, (int) (position * values.size())));
        }

        @Override
        public double findPosition(Object value) {
            Comparator<Object> distance =
                    Comparator.comparingDouble(level -> level instanceof Number number && value instanceof Number target
                            ? Math.abs(number.doubleValue() - target.doubleValue())
                            : level.equals(value) ? 0 : 1);
            return (values.indexOf(Collections.min(values, distance)) + 0.5) / values.size();
        }
    }

    /**
     * A numeric range. Values are rounded to four significant digits of its width, or of the value on a logarithmic
     * scale.
     *
     * @param offset added before the logarithm is taken, so that a logarithmic scale can start at 0
     */
    record RangeAxis(BigDecimal from, BigDecimal to, boolean logarithmic, double offset, boolean integral)
            implements ParameterAxis {
        private static final int SIGNIFICANT_DIGITS = 4;

        /**
         * Returns the declared range of {@code spec}, on a logarithmic scale if its minimum is not negative, and its
         * maximum exceeds 1 or its default is at most 0.1.
         */
        public static RangeAxis fromDeclaration(ParameterSpec spec) {
            Parameter declaration = spec.declaration();
            boolean wideRange = declaration.max() > 1;
            boolean smallDefault = !wideRange && Double.parseDouble(declaration.value()) <= 0.1;
            return new RangeAxis(
                    BigDecimal.valueOf(declaration.min()),
                    BigDecimal.valueOf(declaration.max()),
                    declaration.min() >= 0 && (wideRange || smallDefault),
                    wideRange ? 1 : 0.01,
                    spec.type() == int.class);
        }

        @Override
        public Object getValueAt(double position) {
            double start = applyScale(from.doubleValue());
            double scaled = start + position * (applyScale(to.doubleValue()) - start);
            BigDecimal value = BigDecimal.valueOf(logarithmic ? StrictMath.exp(scaled) - offset : scaled);
            BigDecimal size = logarithmic ? value.add(BigDecimal.valueOf(offset)) : to.subtract(from);
            BigDecimal rounded = value.setScale(
                    integral ? 0 : SIGNIFICANT_DIGITS - size.precision() + size.scale(), RoundingMode.HALF_UP);
            return Numbers.normalizeScale(
                    position <= 0
                            ? from
                            : position >= 1 ? to : rounded.max(from).min(to));
        }

        @Override
        public double findPosition(Object value) {
            double start = applyScale(from.doubleValue());
            double clamped = Math.max(from.doubleValue(), Math.min(to.doubleValue(), ((Number) value).doubleValue()));
            return (applyScale(clamped) - start) / (applyScale(to.doubleValue()) - start);
        }

        @Override
        public boolean contains(Object value) {
            return value instanceof BigDecimal number && from.compareTo(number) <= 0 && number.compareTo(to) <= 0;
        }

        private double applyScale(double value) {
            return logarithmic ? StrictMath.log(value + offset) : value;
        }
    }
}
